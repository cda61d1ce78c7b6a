/**
 * Puts a placeholder back as soon as an edit removes it. Watching the document covers every key, menu and selection.
 *
 * Patches core: changes TinyMCE's document behind its back.
 */
import { SEAL_ATTRIBUTE } from './placeholders';

/** A placeholder, and where it and each of its ancestors stood. */
interface Place {
	seal: string | null;
	path: { node: Node; parent: Node; previous: Node | null }[];
}

function findPlaces( body: HTMLElement ): Place[] {
	return Array.from( body.querySelectorAll( `[${ SEAL_ATTRIBUTE }]` ) )
		.filter(
			// TinyMCE keeps a hidden copy of the selected element.
			( placeholder ) => ! placeholder.closest( '[data-mce-bogus="all"]' )
		)
		.map( ( placeholder ) => {
			const path: Place[ 'path' ] = [];
			let node: Node = placeholder;
			while ( node !== body && node.parentNode ) {
				const { parentNode: parent, previousSibling: previous } = node;
				path.push( { node, parent, previous } );
				node = parent;
			}
			return { seal: placeholder.getAttribute( SEAL_ATTRIBUTE ), path };
		} );
}

/** TinyMCE may exchange a placeholder for a copy, and two drafts can have the same seal: each copy stands for one. */
function findMissing( before: Place[], now: Place[] ): Place[] {
	const isAmong = ( places: Place[], { path }: Place ) =>
		places.some( ( other ) => other.path[ 0 ]?.node === path[ 0 ]?.node );
	const copies = now.filter( ( place ) => ! isAmong( before, place ) );

	return before.filter( ( place ) => {
		if ( isAmong( now, place ) ) {
			return false;
		}
		const copy = copies.findIndex( ( { seal } ) => seal === place.seal );
		if ( copy >= 0 ) {
			copies.splice( copy, 1 );
		}
		return copy < 0;
	} );
}

/** Inserts it in its nearest ancestor that is left, inside empty copies of those that are gone. */
function putBack( { path }: Place, body: HTMLElement ): void {
	let restored: Node | undefined;
	for ( const { node, parent, previous } of path ) {
		const inner = restored;
		restored = inner ? node.cloneNode() : node;
		if ( inner ) {
			restored.appendChild( inner );
		}
		if ( body.contains( parent ) ) {
			const next = previous ? previous.nextSibling : parent.firstChild;
			const isPlaceLeft = ! previous || previous.parentNode === parent;
			parent.insertBefore( restored, isPlaceLeft ? next : null );
			return;
		}
	}
}

/**
 * Keeps the placeholders in the editor.
 *
 * @param body      The editor's body.
 * @param onPutBack Called after an edit that removed any.
 * @return A function that takes the present placeholders as the ones to keep.
 */
export function lockPlaceholders(
	body: HTMLElement,
	onPutBack: () => void
): () => void {
	let places = findPlaces( body );
	const accept = () => {
		places = findPlaces( body );
	};

	new MutationObserver( () => {
		const missing = findMissing( places, findPlaces( body ) );
		missing.forEach( ( place ) => putBack( place, body ) );
		accept();
		if ( missing.length ) {
			onPutBack();
		}
	} ).observe( body, { childList: true, subtree: true } );

	return accept;
}
