/**
 * Labels the live blocks that have a staged change or an end. The controls are part of the draft's own.
 */
import { addFilter } from '@wordpress/hooks';
import { getLabel, toWrapperProps } from '../draft/label';
import { withInjectedProps, type WrapperProps } from '../hoc';
import { isDraft, readFields, type Attributes } from '../model/fields';
import { useHasChange, useSignIn } from './pairs';
import './staging.scss';

interface Props {
	attributes: Attributes;
	wrapperProps?: WrapperProps;
}

function useLiveLabel( { attributes, wrapperProps }: Props ) {
	const { id, replaces } = attributes.metadata
		? readFields( attributes )
		: { id: undefined, replaces: undefined };
	const isLive = ! isDraft( attributes );
	useSignIn( isLive ? undefined : replaces );
	const hasChange = useHasChange( isLive ? id : undefined );
	const label =
		isLive && !! attributes.metadata && getLabel( attributes, hasChange );

	return label
		? {
				wrapperProps: {
					...wrapperProps,
					...toWrapperProps( label, hasChange ? 'live' : 'ending' ),
				},
			}
		: {};
}

export function registerStaging(): void {
	// The first filter makes the innermost wrapper, so one that overwrites these props cannot drop ours.
	addFilter(
		'editor.BlockListBlock',
		'draft-blocks/staging',
		withInjectedProps( 'withLiveLabel', useLiveLabel ),
		0
	);
}
