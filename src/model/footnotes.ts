/**
 * Reads and renames footnotes. Their markers are in the text, and core keeps the notes in post meta.
 */
import { newId } from './fields';
import { fingerprint } from './fingerprint';

export interface Footnote {
	id: string;
	content: string;
}

// The opening tags, the note's id, and its number.
const MARKER = /(<sup\s[^<>]*?\bdata-fn="([^"]+)"[^<>]*>\s*<a\s[^<>]*>)\d*/g;

export function readFootnotes(
	meta: { footnotes?: unknown } | undefined
): Footnote[] {
	return JSON.parse( String( meta?.footnotes || '[]' ) ) as Footnote[];
}

/** Lists the ids of the notes that markup refers to, in the order of their markers. */
export function findMarkers( markup: string ): string[] {
	return Array.from( markup.matchAll( MARKER ), ( [ , , id = '' ] ) => id );
}

/** Puts each note's text where its number is. Numbers change whenever an earlier note comes or goes. */
export function inlineFootnotes( markup: string, notes: Footnote[] ): string {
	return markup.replace(
		MARKER,
		( _, tags: string, id: string ) =>
			tags + ( notes.find( ( note ) => note.id === id )?.content ?? '' )
	);
}

/** Makes the id of a note's copy. It ends with the fingerprint of the text that was copied, which `base` does not cover. */
export function newFootnoteId( original: string ): string {
	return `${ newId() }-${ fingerprint( original ) }`;
}

/** Points markers at other notes. */
export function renameMarkers(
	markup: string,
	rename: ( id: string ) => string
): string {
	return markup.replace( MARKER, ( marker, _, id: string ) => {
		const other = rename( id );
		return marker
			.replace( `data-fn="${ id }"`, `data-fn="${ other }"` )
			.replace( `"#${ id }"`, `"#${ other }"` )
			.replace( `"${ id }-link"`, `"${ other }-link"` );
	} );
}
