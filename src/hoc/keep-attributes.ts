/**
 * Keeps an extension's values through the edits in which core makes new blocks from only the attributes that it knows.
 *
 * Patches core: wraps each type's `merge` and `ungroup`, and a block's `onReplace`, as core filters only transforms.
 */
import { addFilter } from '@wordpress/hooks';
import {
	carryValues,
	passDown,
	valuesOf,
	type Attributes,
	type Block,
	type Carried,
} from './carry-values';
import { withInjectedProps } from './with-injected-props';

interface Settings {
	merge?: ( first: Attributes, second: Attributes ) => Attributes;
	transforms?: {
		ungroup?: ( attributes: Attributes, innerBlocks: Block[] ) => Block[];
	};
}

interface BlockEditProps {
	name: string;
	attributes: Attributes;
	onReplace?: ( blocks: Block | Block[], ...rest: unknown[] ) => void;
}

/** Backspace, Delete and pasting join two blocks. The result has the values of both, and the first's where they differ. */
function keepOnMerge( extension: Carried, { merge }: Settings ): Settings {
	return {
		...( merge && {
			merge: ( first, second ) => ( {
				...merge( first, second ),
				...valuesOf( extension, second ),
				...valuesOf( extension, first ),
			} ),
		} ),
	};
}

/** Ungroup hands a container's values to its children. A Group has no function for it: core just takes the children. */
function keepOnUngroup(
	extension: Carried,
	{ transforms }: Settings,
	name: string
): Settings {
	if ( ! transforms?.ungroup && name !== 'core/group' ) {
		return {};
	}
	const ungroup = ( attributes: Attributes, innerBlocks: Block[] ) =>
		carryValues(
			extension,
			innerBlocks,
			passDown(
				extension,
				transforms?.ungroup?.( attributes, innerBlocks ) ?? innerBlocks,
				valuesOf( extension, attributes )
			)
		);
	return { transforms: { ...transforms, ungroup } };
}

/** Typing `## ` or `/image`, or pasting a link to embed, replaces a block with no transform. */
function keepOnReplace(
	extension: Carried,
	{ name, attributes, onReplace }: BlockEditProps
): Pick< BlockEditProps, 'onReplace' > {
	if (
		! onReplace ||
		! Object.keys( valuesOf( extension, attributes ) ).length
	) {
		return {};
	}
	const before = [ { name, attributes, innerBlocks: [] } ];
	return {
		onReplace: ( blocks, ...rest ) =>
			onReplace(
				carryValues( extension, before, [ blocks ].flat() ),
				...rest
			),
	};
}

export function keepAttributes( extension: Carried & { name: string } ): void {
	const namespace = `${ extension.name }/keep`;

	// Enter in a heading, and joining blocks of two types, are transforms too.
	addFilter(
		'blocks.switchToBlockType.transformedBlock',
		namespace,
		( result: Block, before: Block | Block[], _: number, all: Block[] ) =>
			carryValues( extension, [ before ].flat(), [ result ], all )[ 0 ]
	);
	addFilter(
		'blocks.registerBlockType',
		namespace,
		( settings: Settings, name: string ) => ( {
			...settings,
			...( extension.appliesTo( name ) &&
				keepOnMerge( extension, settings ) ),
			...keepOnUngroup( extension, settings, name ),
		} )
	);
	addFilter(
		'editor.BlockEdit',
		namespace,
		withInjectedProps( 'withKeptValues', ( props: BlockEditProps ) =>
			keepOnReplace( extension, props )
		)
	);
}
