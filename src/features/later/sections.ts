/**
 * Lists every unsaved edit, item by item.
 */
import { listUnsaved, type Item } from '../../editor/items';
import { toText } from '../staging/block-text';
import { readBlocks } from './blocks';
import type { Changes, Row } from './changes';
import { readValues } from './values';

/** Each kind of edit has a function that lists an item's edits of that kind, and may know how to save them. */
const KINDS: ( ( item: Item ) => Changes | Promise< Changes > )[] = [
	readBlocks,
	readValues,
];

export interface Section {
	title: string;
	changes: Changes[];
	rows: Row[];
}

async function readSection(
	item: Item & { title: string }
): Promise< Section > {
	const changes = await Promise.all( KINDS.map( ( read ) => read( item ) ) );
	const rows = changes.flatMap( ( each ) => each.rows );

	// The title itself may be among the edits.
	const live = item.address[ 0 ] === 'postType' && item.saved.title;

	return { title: toText( String( live || item.title ) ), changes, rows };
}

/** The site and Styles come after the posts, and items with nothing that can be saved come last. */
export async function readSections(): Promise< Section[] > {
	const isSiteWide = ( { address }: Item ) =>
		Number( address[ 0 ] === 'root' );
	const items = listUnsaved().sort(
		( a, b ) => isSiteWide( a ) - isSiteWide( b )
	);
	const sections = await Promise.all( items.map( readSection ) );
	const rankOf = ( { rows }: Section ) =>
		Number( rows.every( ( { obstacle } ) => obstacle ) );

	return sections
		.filter( ( { rows } ) => rows.length )
		.sort( ( a, b ) => rankOf( a ) - rankOf( b ) );
}
