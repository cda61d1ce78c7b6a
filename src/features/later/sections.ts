/**
 * Lists every unsaved edit, item by item.
 */
import { toText } from '../staging/block-text';
import { readBlocks } from './blocks';
import type { Changes, Row } from './changes';
import { listUnsaved, type Item } from './items';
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

async function readSection( item: Item ): Promise< Section > {
	const changes = await Promise.all( KINDS.map( ( read ) => read( item ) ) );
	const rows = changes.flatMap( ( each ) => each.rows );

	return { title: toText( item.title ), changes, rows };
}

/** Items with nothing that can be saved come last. */
export async function readSections(): Promise< Section[] > {
	const sections = await Promise.all( listUnsaved().map( readSection ) );
	const rankOf = ( { rows }: Section ) =>
		Number( rows.every( ( { obstacle } ) => obstacle ) );

	return sections
		.filter( ( { rows } ) => rows.length )
		.sort( ( a, b ) => rankOf( a ) - rankOf( b ) );
}
