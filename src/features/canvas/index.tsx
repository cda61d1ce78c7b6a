/**
 * Makes the canvas show one version of a pair at a time, and labels the live blocks that are going to change.
 *
 * Limits: Columns and Gallery blocks count both versions in their own settings, and the staged removal of a block whose type
 * is missing has no label.
 */
import { subscribe, useRegistry } from '@wordpress/data';
import { useLayoutEffect, useState } from '@wordpress/element';
import { addAction, addFilter } from '@wordpress/hooks';
import type { ReactElement } from 'react';
import { getLabelProps } from '../draft/label';

import { createHoc, forwardProps, type WrapperProps } from '../../hoc';
import {
	isDraft,
	isStagedChange,
	isSwapId,
	readFields,
	type Attributes,
} from '../../model/fields';
import { useHasChange, useRegisterChange } from '../staging/pairs';
import { listViewRows } from './list-view-rows';
import { loadVersions, whenLoaded } from './load';
import { VIEW_ACTION, type View } from './view';

const NAMESPACE = 'draft-blocks/canvas';

interface Props {
	clientId: string;
	attributes: Attributes;
	wrapperProps?: WrapperProps;
}

/** Gives what to render in place of a block while it is out of sight. The block itself subscribes to no store. */
function useStandIn( { clientId, attributes }: Props ) {
	const registry = useRegistry();
	const [ standIn, setStandIn ] = useState< ReactElement | false >( false );
	const isMarked = isDraft( attributes );
	// Only to render the label again once the release is known.
	const [ , setSwap ] = useState< unknown >();
	const { id, replaces, removal, unpublishAt, endsWith } = attributes.metadata
		? readFields( attributes )
		: ( {} as ReturnType< typeof readFields > );
	const isInvolved =
		isMarked ||
		!! removal ||
		( id ?? unpublishAt ?? endsWith ) !== undefined;

	useLayoutEffect( () => {
		if ( ! isInvolved ) {
			return undefined;
		}
		if ( ( isMarked && replaces !== undefined ) || isSwapId( id ) ) {
			loadVersions();
		}
		const stops: ( () => void )[] = [];
		const cancel = whenLoaded( ( { StandIn, watchBlock, watchSwap } ) => {
			const element = <StandIn clientId={ clientId } />;
			stops.push(
				watchBlock( registry, clientId, ( isHidden ) =>
					setStandIn( isHidden && element )
				)
			);
			if ( isSwapId( id ) ) {
				stops.push( watchSwap( registry, id, setSwap ) );
			}
		} );
		return () => {
			cancel();
			stops.forEach( ( stop ) => stop() );
		};
	}, [ registry, clientId, isInvolved, isMarked, id, replaces ] );

	const hasChange = useHasChange( isMarked ? undefined : id );
	useRegisterChange( isMarked ? replaces : undefined );

	return {
		standIn: isInvolved && standIn,
		labelProps:
			isInvolved &&
			( ! isMarked || isSwapId( id ) ) &&
			getLabelProps( attributes, hasChange ),
	};
}

// A block that is out of sight leaves the layout altogether. With `display: none` it would still count for rules such
// as a gallery's `:nth-last-child()` and the margin of a `:first-child`.
const withVersions = createHoc< object, Props >( 'withVersions', ( Block ) =>
	forwardProps( function Version( props: Props, ref ) {
		const { standIn, labelProps } = useStandIn( props );
		const label = labelProps && {
			wrapperProps: { ...props.wrapperProps, ...labelProps },
		};
		return standIn || <Block { ...props } { ...label } ref={ ref } />;
	} )
);

export function registerCanvas(): void {
	// The first filter makes the innermost wrapper, so one that overwrites these props cannot drop ours.
	addFilter( 'editor.BlockListBlock', NAMESPACE, withVersions, 0 );
	// Markup is parsed well before the canvas is drawn, so the page does not start with both versions.
	addFilter(
		'blocks.getBlockAttributes',
		NAMESPACE,
		( attributes: Attributes ) => {
			if ( isStagedChange( attributes ) ) {
				loadVersions();
			}
			return attributes;
		}
	);
	// That code also labels List View, which can be open with no block selected.
	const stop = subscribe( () =>
		requestAnimationFrame( () => {
			if ( listViewRows.length ) {
				stop();
				loadVersions();
			}
		} )
	);
	addAction( VIEW_ACTION, NAMESPACE, ( view: View ) => {
		loadVersions();
		whenLoaded( ( { showView } ) => showView( view ) );
	} );
}
