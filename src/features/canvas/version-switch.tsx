/**
 * The toolbar's Live / Change switch. It is also shown for every block inside a version, and so says which version
 * is being edited when that block's label is out of view.
 */
import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __, _x, sprintf } from '@wordpress/i18n';
import type { MouseEvent } from 'react';
import { getBlockTitle } from '../../editor/markup';
import { selectBlocks, type Select } from '../../editor/stores';
import { isWaitingOriginal } from '../../model/fields';
import { holdScroll } from './hold-scroll';
import { getLineage, getPair } from './pairs';
import { selectVersion } from './select-version';
import { pick } from './sight';

const FRAMES_TO_WAIT = 10;

/** Gives the focus back to the switch, in the new toolbar that core builds for the other version. */
async function refocus( clientId: string ): Promise< void > {
	const nextFrame = () => new Promise( requestAnimationFrame );
	for ( let frame = 0; frame < FRAMES_TO_WAIT; frame++ ) {
		await nextFrame();
		const button = document.querySelector< HTMLElement >(
			`[data-draft-version="${ clientId }"][aria-pressed="true"]`
		);
		// In its first frame, a toolbar moves any focus inside it to its first button.
		await nextFrame();
		button?.focus( { preventScroll: true } );
		if ( button?.matches( ':focus' ) ) {
			return;
		}
	}
}

// Plain values only, so that typing renders nothing.
function findVersions( from: Select, clientId: string ) {
	const select = selectBlocks( from );
	const current = getLineage( select, clientId ).findLast( ( id ) =>
		getPair( select, id )
	);
	const pair = current && getPair( select, current );

	return pair
		? {
				current,
				ids: [ pair.live, ...pair.changes ].join(),
				original: pair.changes.find( ( id ) =>
					isWaitingOriginal( select.getBlockAttributes( id ) )
				),
				title: getBlockTitle( select.getBlockName( current ) ?? '' ),
			}
		: {};
}

function nameVersion( index: number, count: number ): string {
	if ( ! index ) {
		return __( 'Live', 'draft-blocks' );
	}
	return count > 2
		? /* translators: %d: The number of one of a block's staged changes. */
			sprintf( __( 'Change %d', 'draft-blocks' ), index )
		: _x( 'Change', 'a version of a block', 'draft-blocks' );
}

function describeVersion( index: number, title: string ): string {
	return index
		? sprintf(
				/* translators: %s: A block type's title, such as "Cover". */
				__( '%s: edit the staged change.', 'draft-blocks' ),
				title
			)
		: sprintf(
				/* translators: %s: A block type's title, such as "Cover". */
				__( '%s: edit the version that visitors see.', 'draft-blocks' ),
				title
			);
}

function describeOriginal( title: string ): string {
	return sprintf(
		/* translators: %s: A block type's title, such as "Cover". */
		__( '%s: edit the version that will come back.', 'draft-blocks' ),
		title
	);
}

export function VersionSwitch( { clientId }: { clientId: string } ) {
	const registry = useRegistry();
	const { current, ids, original, title } = useSelect(
		( select ) => findVersions( select, clientId ),
		[ clientId ]
	);
	if ( ! current ) {
		return null;
	}

	const show = ( id: string, isByKeyboard: boolean ) => {
		if ( id === current ) {
			return;
		}
		holdScroll( current );
		pick( selectBlocks( registry.select ), id );
		// The block gets the focus in any case, so that Escape and Tab lead from the toolbar to it.
		selectVersion( registry, current, id, true );
		if ( isByKeyboard ) {
			void refocus( id );
		}
	};

	// The keys are positions: a button that mounted anew would land after the Status menu, which fills the same slot.
	return (
		<BlockControls group="other">
			{ ids.split( ',' ).map( ( id, index, { length } ) => (
				<ToolbarButton
					key={ index }
					data-draft-version={ id }
					className={ `draft-blocks-version${ index ? '' : ' is-first' }` }
					isPressed={ id === current }
					description={
						id === original
							? describeOriginal( title )
							: describeVersion( index, title )
					}
					onClick={ ( event: MouseEvent ) =>
						show( id, ! event.detail )
					}
				>
					{ id === original
						? __( 'Original', 'draft-blocks' )
						: nameVersion( index, length ) }
				</ToolbarButton>
			) ) }
		</BlockControls>
	);
}
