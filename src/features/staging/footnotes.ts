/**
 * Gives a staged change footnotes of its own. Core keeps the notes in post meta, and adds or drops one with its marker.
 */
import { selectPost, type Registry } from '../../editor/stores';
import { fingerprint } from '../../model/fingerprint';
import {
	findMarkers,
	newFootnoteId,
	readFootnotes,
	renameMarkers,
	type Footnote,
} from '../../model/footnotes';

function getNotes( registry: Registry ): Footnote[] {
	return readFootnotes(
		selectPost( registry.select )?.getEditedPostAttribute( 'meta' )
	);
}

/** Lists the notes that markup refers to. */
export function notesOf( registry: Registry, markup: string ): Footnote[] {
	const ids = findMarkers( markup );

	return ids.length
		? getNotes( registry ).filter( ( { id } ) => ids.includes( id ) )
		: [];
}

/**
 * Points markers at new notes.
 *
 * @param original The markup of a live block.
 * @param saved    The notes of its live version, where they differ from the editor's.
 * @return The copy's markup, and the notes to pass to `fillNotes()`.
 */
export function copyNotes(
	registry: Registry,
	original: string,
	saved: Footnote[]
) {
	const copies = new Map(
		notesOf( registry, original ).map( ( { id, content } ) => {
			const live =
				saved.find( ( note ) => note.id === id )?.content ?? content;
			return [ id, { id: newFootnoteId( live ), content } ];
		} )
	);
	const markup = renameMarkers(
		original,
		( id ) => copies.get( id )?.id ?? id
	);

	return { markup, notes: [ ...copies.values() ] };
}

/** Writes the text of the empty notes that core has just added, as part of the same undo step. */
export function fillNotes( registry: Registry, notes: Footnote[] ): void {
	const post = selectPost( registry.select );
	if ( ! post || ! notes.length ) {
		return;
	}
	const all = new Map(
		[ ...getNotes( registry ), ...notes ].map( ( note ) => [
			note.id,
			note,
		] )
	);
	const { editEntityRecord } = registry.dispatch( 'core' ) as {
		editEntityRecord: ( ...args: unknown[] ) => void;
	};
	editEntityRecord(
		'postType',
		post.getCurrentPostType(),
		post.getCurrentPostId(),
		{ meta: { footnotes: JSON.stringify( [ ...all.values() ] ) } },
		{ isCached: true }
	);
}

/**
 * Tells whether a note of the live block has been edited since it was copied.
 *
 * @param live   The live block's markup.
 * @param change The staged change's markup.
 */
export function hasEditedNotes(
	registry: Registry,
	live: string,
	change: string
): boolean {
	const present = notesOf( registry, live ).map( ( { content } ) =>
		fingerprint( content )
	);

	return notesOf( registry, change ).some( ( { id } ) => {
		const copied = /^[0-9a-f]{16}-([0-9a-f]{8})$/.exec( id )?.[ 1 ];
		return !! copied && ! present.includes( copied );
	} );
}
