/**
 * A typed view of the items that have unsaved edits: posts, templates, parts, patterns, menus, styles and settings.
 *
 * Patches core: calls `__experimentalGetDirtyEntityRecords()`, core's only list of what is unsaved.
 */
import { dispatch, select } from '@wordpress/data';
import type { Block } from '../../model/blocks';

export type Address = [ kind: string, name: string, key: number | string ];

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
	/** As HTML. */
	title: string;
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

/** @param from The function that `useSelect` hands to its callback. */
export function listUnsaved( from?: unknown ): Item[] {
	const core = selectCore( from );

	return core
		.__experimentalGetDirtyEntityRecords()
		.map( ( { kind, name, key, title } ) => ( {
			address: [ kind, name, key ],
			title: title || core.getEntityConfig( kind, name ).label,
			saved: core.getRawEntityRecord( kind, name, key ) ?? {},
			edits: core.getEntityRecordEdits( kind, name, key ) ?? {},
		} ) );
}

export const isPublished = ( { status }: Values ) =>
	status === 'publish' || status === 'private';

/** Typing in a footnote edits only the meta. */
export const hasEditedBlocks = ( { saved, edits }: Item ) =>
	'content' in edits ||
	( !! edits.meta && edits.meta.footnotes !== saved.meta?.footnotes );

export const canSaveForLater = ( item: Item ) =>
	isPublished( item.saved ) && hasEditedBlocks( item );
