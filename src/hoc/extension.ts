/**
 * What an extension is made of.
 */
import type { AriaAttributes, ComponentType, CSSProperties } from 'react';
import type { AttributeSchema, AttributeValues } from './attribute-schema';

/**
 * What controls get: the blocks, and a prop for each of the extension's attributes. An attribute on which several
 * blocks differ has its default, so that no control claims a value for a block that lacks it.
 */
export type ControlsProps< Schema extends AttributeSchema > =
	AttributeValues< Schema > & {
		clientIds: readonly string[];
		/** The first of them. */
		clientId: string;
		blockName: string;
		/** Whether this is a pattern or a block in one, for which core hides the sidebar's panels. */
		isInPattern: boolean;
		/** Changes all the blocks, as one undo step. */
		setAttributes: (
			changes: Partial< AttributeValues< Schema > >
		) => void;
	};

export type MenuItemsProps< Schema extends AttributeSchema > =
	ControlsProps< Schema > & { onClose: () => void };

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
	/** Shown in the block's toolbar, inside patterns too. */
	Toolbar?: ComponentType< ControlsProps< NoInfer< Schema > > >;
	/** Shown in the Options menu, of one block or of several of any types, and in List View. */
	MenuItems?: ComponentType< MenuItemsProps< NoInfer< Schema > > >;
	/** Shows `Controls` and `Toolbar` for several selected blocks too. Core allows that if they are of one type. */
	multiple?: boolean;
	/** Shows the controls inside a synced pattern too, although changes to its blocks are not saved from there. */
	inSyncedPatterns?: boolean;
	/** Runs in every block's render, so keep it cheap. Return anything falsy to leave the block alone. */
	getWrapperProps?: (
		attributes: AttributeValues< NoInfer< Schema > >
	) => WrapperProps | false | '' | 0 | null | undefined;
}

/** An extension whose `appliesTo` is always there, and takes `blockTypes` into account. */
export type Extension< Schema extends AttributeSchema > =
	BlockExtension< Schema > & {
		appliesTo: ( blockName: string ) => boolean;
	};
