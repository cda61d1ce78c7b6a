/**
 * Extends block types through the editor's three filters.
 */
import { addFilter } from '@wordpress/hooks';
import type { AriaAttributes, ComponentType, CSSProperties } from 'react';
import type { AttributeSchema, AttributeValues } from './attribute-schema';
import { createHoc, forwardProps } from './create-hoc';
import type { NoProps } from './types';
import { withInjectedProps } from './with-injected-props';
import { withMemo } from './with-memo';

/** What an extension's controls get: the block, and a prop for each of the extension's attributes. */
export type ControlsProps< Schema extends AttributeSchema > =
	AttributeValues< Schema > & {
		clientId: string;
		blockName: string;
		setAttributes: (
			changes: Partial< AttributeValues< Schema > >
		) => void;
	};

/** Props for a block's element in the canvas. They never reach the saved markup. */
export interface WrapperProps extends AriaAttributes {
	className?: string;
	style?: CSSProperties;
	[ data: `data-${ string }` ]: string | undefined;
}

/** The part of an extension that is plain data, and so can be shared with PHP. */
export interface ExtensionDeclaration<
	Schema extends AttributeSchema = AttributeSchema,
> {
	/** Unique, as `plugin/feature`. */
	name: `${ string }/${ string }`;
	/** Added to each block type and its deprecated versions. What a type already defines stays. */
	attributes: Schema;
	/** The names of the block types to extend. All of them by default. */
	blockTypes?: readonly string[];
}

export interface BlockExtension<
	Schema extends AttributeSchema,
> extends ExtensionDeclaration< Schema > {
	/** Picks block types by a rule, from among `blockTypes` if those are given. */
	appliesTo?: ( blockName: string ) => boolean;
	/** Mounted only for the selected block, and not rendered again when its other attributes change. */
	Controls?: ComponentType< ControlsProps< NoInfer< Schema > > >;
	/** Runs in every block's render, so keep it cheap. Return nothing to leave the block alone. */
	getWrapperProps?: (
		attributes: AttributeValues< NoInfer< Schema > >
	) => WrapperProps | undefined;
}

interface BlockTypeSettings {
	attributes?: Record< string, object | undefined > | null;
}

interface BlockProps< Schema extends AttributeSchema > {
	name: string;
	attributes: AttributeValues< Schema >;
}

interface BlockEditProps<
	Schema extends AttributeSchema,
> extends BlockProps< Schema > {
	clientId: string;
	isSelected: boolean;
	setAttributes: ControlsProps< Schema >[ 'setAttributes' ];
}

/** An extension with its defaults filled in. */
type Extension< Schema extends AttributeSchema > = BlockExtension< Schema > & {
	appliesTo: ( blockName: string ) => boolean;
};

// Core runs the filter for each deprecated version too, and again for types that were registered before it was added.
function addAttributes< Schema extends AttributeSchema >( {
	name,
	attributes,
	appliesTo,
}: Extension< Schema > ): void {
	addFilter(
		'blocks.registerBlockType',
		name,
		( settings: BlockTypeSettings, blockName: string ) => {
			if ( ! appliesTo( blockName ) ) {
				return settings;
			}
			const merged = { ...settings.attributes };
			for ( const [ key, definition ] of Object.entries( attributes ) ) {
				merged[ key ] = { ...definition, ...merged[ key ] };
			}
			return { ...settings, attributes: merged };
		}
	);
}

function addControls< Schema extends AttributeSchema >( {
	name,
	attributes,
	appliesTo,
	Controls,
}: Extension< Schema > ): void {
	if ( ! Controls ) {
		return;
	}
	const keys = Object.keys( attributes );
	// Inside this function the attributes' names are not known. `BlockExtension` has checked them.
	const MemoControls = withMemo(
		Controls as ComponentType< Record< string, unknown > >
	);

	const withControls = createHoc< NoProps, BlockEditProps< Schema > >(
		'withBlockControls',
		( BlockEdit ) =>
			forwardProps( ( props: BlockEditProps< Schema >, ref ) => (
				<>
					<BlockEdit { ...props } ref={ ref } />
					{ props.isSelected && appliesTo( props.name ) && (
						<MemoControls
							{ ...Object.fromEntries(
								keys.map( ( key ) => [
									key,
									props.attributes[ key ],
								] )
							) }
							clientId={ props.clientId }
							blockName={ props.name }
							setAttributes={ props.setAttributes }
						/>
					) }
				</>
			) )
	);
	addFilter( 'editor.BlockEdit', name, withControls );
}

function mergeWrapperProps(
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

function addWrapperProps< Schema extends AttributeSchema >( {
	name,
	appliesTo,
	getWrapperProps,
}: Extension< Schema > ): void {
	if ( ! getWrapperProps ) {
		return;
	}
	const withWrapperProps = withInjectedProps(
		'withWrapperProps',
		( props: BlockProps< Schema > & { wrapperProps?: WrapperProps } ) => {
			const ours =
				appliesTo( props.name ) && getWrapperProps( props.attributes );
			return ours
				? {
						wrapperProps: mergeWrapperProps(
							props.wrapperProps,
							ours
						),
					}
				: {};
		}
	);
	// The first filter makes the innermost wrapper, so one that overwrites these props cannot drop ours.
	addFilter( 'editor.BlockListBlock', name, withWrapperProps, 0 );
}

/**
 * Gives block types more attributes, controls for them, and a class or other props in the canvas.
 *
 * Call it as your script loads, before the editor starts.
 *
 * @param extension What to add. The types of the controls' props follow from `attributes`.
 */
export function registerBlockExtension< const Schema extends AttributeSchema >(
	extension: BlockExtension< Schema >
): void {
	const { blockTypes, appliesTo = () => true } = extension;
	const complete = {
		...extension,
		appliesTo: blockTypes
			? ( name: string ) =>
					blockTypes.includes( name ) && appliesTo( name )
			: appliesTo,
	};
	addAttributes( complete );
	addControls( complete );
	addWrapperProps( complete );
}
