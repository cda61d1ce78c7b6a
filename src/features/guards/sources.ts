/**
 * Works out which old blocks a new block's content came from. Core keeps no such record.
 */
import type { Block } from '../../model/blocks';
import { readFields } from '../../model/fields';
import { isSameState, stateOf, type State } from './state';
import { isBlank, textsOf } from './text';

export interface Source {
	block: Block;
	state: State;
	texts: string[];
	/** The first new block that holds some of its content, and so inherits its link. */
	heir?: Block;
}

/**
 * Lists blocks and their descendants, each with the state of its content.
 *
 * @param outer The state of their parent's content.
 */
export function listSources( blocks: Block[], outer?: State ): Source[] {
	return blocks.flatMap( ( block ) => {
		const state = stateOf( block, outer );
		return [
			{ block, state, texts: textsOf( block ) },
			...listSources( block.innerBlocks, state ),
		];
	} );
}

// Gives the key by which a copy is matched with its original. A container with no text is known by its children instead.
function signature( block: Block, texts: string[] ): string {
	if ( texts.length || block.innerBlocks.length ) {
		return texts.join( '' );
	}
	return isBlank( block ) ? ' ' : ` ${ block.name }`;
}

// A live block and its staged change often have the same text, but never the same `id`.
function pickTwin( block: Block, twins: Source[] = [] ): Source | undefined {
	const { id } = readFields( block.attributes );
	const free = twins.filter( ( { heir } ) => ! heir );
	return (
		free.find(
			( twin ) => id && readFields( twin.block.attributes ).id === id
		) ?? free[ 0 ]
	);
}

// A block that keeps its client ID can still take in another's text, as the first block of a merge does.
function findAbsorbed( sources: Source[], own: Source, text: string ) {
	const old = own.texts.join( '' );
	const isGained = ( part: string ) =>
		text.split( part ).length > old.split( part ).length;
	return text === old
		? []
		: sources.filter(
				( { state, texts } ) =>
					! isSameState( state, own.state ) && texts.some( isGained )
			);
}

/**
 * Makes a function that finds a new block's sources: the same block, else one with the same text, else all that
 * share text with it. Ask in document order, since that is what tells two blocks with the same text apart.
 */
export function sourceFinder(
	sources: Source[]
): ( block: Block ) => Source[] {
	const index = new Map< string, Source[] >();
	for ( const source of sources ) {
		const { block, texts } = source;
		for ( const key of [ block.clientId, signature( block, texts ) ] ) {
			index.set( key, [ ...( index.get( key ) ?? [] ), source ] );
		}
	}
	index.delete( '' );

	return ( block ) => {
		const texts = textsOf( block );
		const same =
			index.get( block.clientId )?.[ 0 ] ??
			pickTwin( block, index.get( signature( block, texts ) ) );
		const found = same
			? [ same, ...findAbsorbed( sources, same, texts.join( '' ) ) ]
			: sources.filter( ( source ) =>
					source.texts.some( ( a ) =>
						texts.some(
							( b ) => a.includes( b ) || b.includes( a )
						)
					)
				);
		found.forEach( ( source ) => ( source.heir ??= block ) );
		return found;
	};
}
