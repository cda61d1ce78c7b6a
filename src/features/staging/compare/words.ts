import { diffArrays } from 'diff';

// Scripts that put no space between words are compared character by character.
const TOKEN =
	/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+|./gsu;

export function splitWords( text: string ): string[] {
	return text.match( TOKEN ) ?? [];
}

/** Divides two lists into runs that were kept, removed or added. */
export function diffLists< Item >( before: Item[], after: Item[] ) {
	// Two long lists with little in common would freeze the page, so they count as replaced whole.
	return (
		diffArrays( before, after, { timeout: 1000 } ) ?? [
			{ value: before, removed: true, added: false },
			{ value: after, removed: false, added: true },
		]
	);
}

export interface Run {
	text: string;
	isChanged: boolean;
}

/** Divides two texts into the words that they share and those that they do not. */
export function markWords( before: string, after: string ) {
	const parts = diffLists( splitWords( before ), splitWords( after ) );
	const side = ( own: 'removed' | 'added', other: 'removed' | 'added' ) => {
		const runs: Run[] = [];
		parts
			.filter( ( part ) => ! part[ other ] )
			.forEach( ( part, index, all ) => {
				const text = part.value.join( '' );
				const last = runs.at( -1 );
				// A space between two changed words is marked with them, so that they read as one phrase.
				const isChanged = !! (
					part[ own ] ||
					( text === ' ' &&
						last?.isChanged &&
						all[ index + 1 ]?.[ own ] )
				);
				if ( last?.isChanged === isChanged ) {
					last.text += text;
				} else {
					runs.push( { text, isChanged } );
				}
			} );
		return runs;
	};

	return {
		before: side( 'removed', 'added' ),
		after: side( 'added', 'removed' ),
	};
}
