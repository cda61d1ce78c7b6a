/**
 * Gives controls their props, from the block editor's store.
 */
import { store } from '@wordpress/block-editor';
import { useDispatch, useSelect } from '@wordpress/data';
import { memo, useMemo } from '@wordpress/element';
import type { ComponentType } from 'react';
import type { AttributeSchema } from './attribute-schema';
import type { ControlsProps, Extension } from './extension';
import type { NoProps } from './types';

type Attributes = Record< string, unknown >;
type Select = ( descriptor: typeof store ) => unknown;

// The community's types miss some of these.
interface Selectors {
	getBlockAttributes: ( clientId: string ) => Attributes | null;
	getBlockEditingMode: ( clientId: string ) => string;
	getBlockName: ( clientId: string ) => string | null;
	getBlockParentsByBlockName: ( clientId: string, name: string ) => string[];
	getMultiSelectedBlockClientIds: () => string[];
}

export const selectBlocks = ( select: Select ) => select( store ) as Selectors;

/** Gives the value of each attribute that the blocks agree on, and the default of the others. */
function sharedValues(
	schema: AttributeSchema,
	blocks: Attributes[]
): Attributes {
	return Object.fromEntries(
		Object.entries( schema ).map( ( [ key, definition ] ) => {
			const values = blocks.map( ( attributes ) => attributes[ key ] );
			const isShared =
				new Set( values.map( ( value ) => JSON.stringify( value ) ) )
					.size === 1;
			return [
				key,
				( isShared ? values[ 0 ] : undefined ) ?? definition.default,
			];
		} )
	);
}

/** Gives the props that describe some blocks, or null if the extension has no controls for one of them. */
function describe< Schema extends AttributeSchema >(
	extension: Extension< Schema >,
	blocks: Selectors,
	clientIds: string[]
) {
	const [ clientId = '' ] = clientIds;
	const names = clientIds.map( blocks.getBlockName );
	const isSynced = blocks.getBlockParentsByBlockName(
		clientId,
		'core/block'
	).length;
	if (
		! names.every( ( name ) => name && extension.appliesTo( name ) ) ||
		( isSynced && ! extension.inSyncedPatterns )
	) {
		return null;
	}
	const all = clientIds.map(
		( id ) => blocks.getBlockAttributes( id ) ?? {}
	);

	return {
		...sharedValues( extension.attributes, all ),
		clientId,
		blockName: names[ 0 ],
		isInPattern:
			names[ 0 ] === 'core/block' ||
			!! Object( all[ 0 ]?.metadata ).patternName ||
			blocks.getBlockEditingMode( clientId ) === 'contentOnly',
	};
}

/**
 * Makes a component that shows controls for the blocks in `ids`. That is a list with commas, as a string stays the same
 * from one render to the next, and so typing in a block does not render its controls.
 */
export function connect<
	Schema extends AttributeSchema,
	More extends object = NoProps,
>(
	extension: Extension< Schema >,
	Inner: ComponentType< ControlsProps< Schema > & More >
) {
	// Here the attributes' names are not known. `BlockExtension` has checked them.
	const Controls = Inner as ComponentType< object >;

	const Memo = memo( function Connected( {
		ids,
		...more
	}: More & { ids: string } ) {
		const { updateBlockAttributes } = useDispatch( store );
		const own = useMemo( () => {
			const clientIds = ids.split( ',' );
			const setAttributes = ( changes: Attributes ) =>
				// It takes a list too, which the community's types do not know.
				void updateBlockAttributes( clientIds as never, changes );
			return { clientIds, setAttributes };
		}, [ ids, updateBlockAttributes ] );
		const props = useSelect(
			( select ) =>
				describe( extension, selectBlocks( select ), own.clientIds ),
			[ own ]
		);

		return props && <Controls { ...props } { ...own } { ...more } />;
	} );

	return Memo as unknown as ComponentType< More & { ids: string } >;
}
