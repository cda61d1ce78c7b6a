import { addFilter } from '@wordpress/hooks';
import type { AttributeSchema, AttributeValues } from './attribute-schema';
import type { Extension, WrapperProps } from './extension';
import { withInjectedProps } from './with-injected-props';

interface BlockListBlockProps< Schema extends AttributeSchema > {
	name: string;
	attributes: AttributeValues< Schema >;
	wrapperProps?: WrapperProps;
}

function merge(
	theirs: WrapperProps | undefined,
	ours: WrapperProps
): WrapperProps {
	return {
		...theirs,
		...ours,
		className: [ theirs?.className, ours.className ].join( ' ' ).trim(),
		style: { ...theirs?.style, ...ours.style },
	};
}

/** Gives a block's element in the canvas a class or other props, through `editor.BlockListBlock`. */
export function addWrapperProps< Schema extends AttributeSchema >( {
	name,
	appliesTo,
	getWrapperProps,
}: Extension< Schema > ): void {
	if ( ! getWrapperProps ) {
		return;
	}
	const withWrapperProps = withInjectedProps(
		'withWrapperProps',
		( props: BlockListBlockProps< Schema > ) => {
			const ours =
				appliesTo( props.name ) && getWrapperProps( props.attributes );
			return ours
				? { wrapperProps: merge( props.wrapperProps, ours ) }
				: {};
		}
	);
	// The first filter makes the innermost wrapper, so one that overwrites these props cannot drop ours.
	addFilter( 'editor.BlockListBlock', name, withWrapperProps, 0 );
}
