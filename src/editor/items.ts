/**
 * A typed view of the items that have unsaved edits: posts, templates, parts, patterns, menus, styles and settings.
 *
 * Patches core: calls `__experimentalGetDirtyEntityRecords()`, core's only list of what is unsaved.
 */
import { dispatch, select } from '@wordpress/data';
import type { Block } from '../model/blocks';
import type { Fields } from '../model/values';
import type { Address } from './unsaved';

/** A record, or its edits. */
export interface Values {
	[ name: string ]: unknown;
	/** While blocks are being edited, core keeps a function here. */
	content?: unknown;
	blocks?: Block[];
	meta?: Record< string, unknown >;
}

export interface Item {
	address: Address;
	saved: Values;
	edits: Values;
}

interface Selectors {
	__experimentalGetDirtyEntityRecords: () => {
		kind: string;
		name: string;
		key: Address[ 2 ];
		title: string;
	}[];
	__experimentalGetCurrentGlobalStylesId: () => number | undefined;
	__experimentalGetCurrentThemeBaseGlobalStyles: () => Fields | null;
	getEntityConfig: (
		kind: string,
		name: string
	) => { baseURL: string; label: string };
	getEntityRecordEdits: ( ...address: Address ) => Values | undefined;
	getRawEntityRecord: ( ...address: Address ) => Values | undefined;
	isAutosavingEntityRecord: ( ...address: Address ) => boolean;
	isSavingEntityRecord: ( ...address: Address ) => boolean;
}

interface Actions {
	editEntityRecord: (
		...args: [ ...Address, edits: Values, options?: { undoIgnore: true } ]
	) => void;
	saveEntityRecord: (
		kind: string,
		name: string,
		record: Values,
		options: { throwOnError: true }
	) => Promise< unknown >;
}

export const selectCore = ( from: unknown = select ) =>
	( from as ( name: string ) => Selectors )( 'core' );

export const dispatchCore = () => dispatch( 'core' ) as unknown as Actions;

export function readItem( address: Address, from?: unknown ): Item {
	const core = selectCore( from );

	return {
		address,
		saved: core.getRawEntityRecord( ...address ) ?? {},
		edits: core.getEntityRecordEdits( ...address ) ?? {},
	};
}

/**
 * Lists the items, each with its title as HTML.
 *
 * @param from The function that `useSelect` hands to its callback.
 */
export function listUnsaved( from?: unknown ): ( Item & { title: string } )[] {
	const core = selectCore( from );

	return core
		.__experimentalGetDirtyEntityRecords()
		.map( ( { kind, name, key, title } ) => ( {
			...readItem( [ kind, name, key ], from ),
			title: title || core.getEntityConfig( kind, name ).label,
		} ) );
}

/** Gives the REST route of an item. The site's settings have no key. */
export function getRoute( [ kind, name, key ]: Address ): string {
	const { baseURL } = selectCore().getEntityConfig( kind, name );

	return key ? `${ baseURL }/${ key }` : baseURL;
}

/** Gives the theme's own `styles` and `settings`, which an editor that shows Styles has fetched. */
export const readThemeStyles = () =>
	selectCore().__experimentalGetCurrentThemeBaseGlobalStyles() ?? {};
