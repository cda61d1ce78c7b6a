/**
 * Turns edits into drafts, staged changes and staged removals in a release.
 */
import {
	newId,
	onlyTiming,
	readFields,
	UNLINKED,
	writeDraft,
	writeFields,
} from '../fields';
import { fingerprint } from '../fingerprint';
import {
	findMarkers,
	newFootnoteId,
	renameMarkers,
	type Footnote,
} from '../footnotes';
import { withNoteIds } from '../notes';
import type { Difference } from '.';
import type { Edit } from './edits';
import {
	indexFootnotes,
	listBlocks,
	rewrite,
	withChildren,
	writeMarkup,
	type Page,
	type WrittenBlock,
} from './markup';
import { isPublic, type Step } from './steps';
import { listIds, splitAttributes, type Summary } from './summary';

/** Blocks as they are saved, and as the editor has them afterwards: with the edits that were left out. */
interface Versions {
	stored: WrittenBlock[];
	remaining: WrittenBlock[];
}

interface Staging {
	release: string;
	makeId: () => string;
	toBase: ( markup: string ) => string;
	/** The parts of the edits that are not saved. */
	leftOut: Set< unknown >;
	/** The saved page's ids and footnotes, which a copy may not share. */
	ids: Set< string | undefined >;
	footnotes: Map< string, Footnote >;
}

const both = ( ...blocks: WrittenBlock[] ): Versions => ( {
	stored: blocks,
	remaining: blocks,
} );

const listFootnotes = ( block: WrittenBlock ) =>
	listBlocks( block ).flatMap( ( { footnotes } ) => footnotes );

/** @param findOriginal Gives the saved note with an id, if the block may not share it. */
function withOwnFootnotes(
	block: WrittenBlock,
	findOriginal: ( id: string ) => Footnote | undefined
): WrittenBlock {
	const renamed = new Map< string, string >();
	const footnotes = block.footnotes.map( ( note ) => {
		const original = findOriginal( note.id );
		const id = original ? newFootnoteId( original.content ) : note.id;
		renamed.set( note.id, id );
		return { ...note, id };
	} );

	return {
		...block,
		footnotes,
		html: block.html.map( ( html ) =>
			renameMarkers( html, ( id ) => renamed.get( id ) ?? id )
		),
		children: block.children.map( ( child ) =>
			withOwnFootnotes( child, findOriginal )
		),
	};
}

// Gives a block as it is edited. Text that has come from another block may still be there too, with its footnotes.
function asEdited(
	after: Summary,
	before: Summary | undefined,
	staging: Staging
): WrittenBlock {
	const own = indexFootnotes( before ? listFootnotes( before.stored ) : [] );

	return withOwnFootnotes( after.written, ( id ) =>
		own.has( id ) ? undefined : staging.footnotes.get( id )
	);
}

// Gives an edited block ids and footnotes of its own, wherever the saved page has the same. Notes stay with the live block.
function copy( outer: WrittenBlock, staging: Staging ): WrittenBlock {
	const renamed = new Map< string | undefined, string >();
	for ( const { attributes } of listBlocks( outer ) ) {
		const { id } = readFields( attributes );
		if ( staging.ids.has( id ) ) {
			renamed.set( id, staging.makeId() );
		}
	}
	const relink = ( block: WrittenBlock ): WrittenBlock => {
		const { id, replaces } = readFields( block.attributes );
		const fields = writeFields( withNoteIds( block.attributes, [] ), {
			id: renamed.get( id ) ?? id,
			replaces: renamed.get( replaces ) ?? replaces,
		} );
		const children = block.children.map( relink );

		return { ...rewrite( block, fields ), children };
	};

	return withOwnFootnotes( relink( outer ), ( id ) =>
		staging.footnotes.get( id )
	);
}

function toDraft( block: Summary, staging: Staging, links = {} ): WrittenBlock {
	const draft = copy( block.written, staging );
	const timing = onlyTiming( { release: staging.release } );

	return rewrite(
		draft,
		writeDraft( draft.attributes, true, {
			...UNLINKED,
			...links,
			...timing,
		} )
	);
}

// Gives a live block the fields and Notes of a version of it. It keeps its id, as a change that is left out may need it.
function withFieldsOf( block: WrittenBlock, version: Summary, id?: string ) {
	const { hidden } = splitAttributes( version.written.attributes );
	const metadata = { ...Object( block.attributes.metadata ), ...hidden };

	return rewrite( block, writeFields( { metadata }, { id } ) );
}

function stageLive(
	step: Step & { kind: 'keep' | 'change' },
	staging: Staging,
	isCovered: boolean
): Versions {
	const { kind, before, after, inner } = step;
	if ( before.whole === after.whole ) {
		return both( before.stored );
	}
	const isChange = kind === 'change';
	const isStaged = isChange && ! isCovered && ! staging.leftOut.has( step );
	const id =
		after.id ?? before.id ?? ( isStaged ? staging.makeId() : undefined );

	const children = inner && stageAll( inner, staging, isCovered || isChange );
	const holding = ( side: keyof Versions ) =>
		children
			? withChildren( before.stored, children[ side ] )
			: before.stored;
	const saved = staging.leftOut.has( after ) ? before : after;
	const stored = withFieldsOf( holding( 'stored' ), saved, id );
	if ( ! isStaged ) {
		const edited = isChange
			? asEdited( after, before, staging )
			: holding( 'remaining' );
		return {
			stored: [ stored ],
			remaining: [ withFieldsOf( edited, after, id ) ],
		};
	}

	// The live block keeps its bytes, which may be in an older form than the one that the editor's next save gives it.
	const prints = new Set( [
		...staging.toBase( writeMarkup( before.written ) ).split( ' ' ),
		fingerprint( writeMarkup( stored ) ),
	] );
	const draft = toDraft( after, staging, {
		id: staging.makeId(),
		replaces: id,
		base: [ ...prints ].join( ' ' ),
	} );
	return {
		stored: [ stored, draft ],
		remaining: [ withFieldsOf( stored, after, id ), draft ],
	};
}

/** @param isCovered Whether a block around this one is staged whole. Then only the edits to hidden work are made here. */
function stage( step: Step, staging: Staging, isCovered: boolean ): Versions {
	if ( step.kind === 'keep' || step.kind === 'change' ) {
		return stageLive( step, staging, isCovered );
	}
	const { before, after } = step;
	const unsaved = {
		stored: before ? [ before.stored ] : [],
		remaining: after ? [ asEdited( after, before, staging ) ] : [],
	};
	if ( staging.leftOut.has( step ) || ( isCovered && isPublic( step ) ) ) {
		return unsaved;
	}
	if ( step.kind === 'add' ) {
		return both( toDraft( step.after, staging ) );
	}
	if ( step.kind === 'remove' ) {
		const { stored } = step.before;
		const timing = { removal: true, release: staging.release } as const;
		return both(
			rewrite( stored, writeFields( stored.attributes, timing ) )
		);
	}
	return both(
		...( before?.whole === after?.whole
			? unsaved.stored
			: unsaved.remaining )
	);
}

function stageAll(
	steps: Step[],
	staging: Staging,
	isCovered: boolean
): Versions {
	const all = steps.map( ( step ) => stage( step, staging, isCovered ) );

	return {
		stored: all.flatMap( ( { stored } ) => stored ),
		remaining: all.flatMap( ( { remaining } ) => remaining ),
	};
}

// Lists the notes whose markers are nowhere in a page's HTML. A block may keep its text in its attributes.
function findUnmarked( { markup, footnotes }: Page ): Footnote[] {
	const marked = new Set( findMarkers( markup ) );

	return footnotes.filter( ( { id } ) => ! marked.has( id ) );
}

function toPage( root: WrittenBlock, unmarked: Footnote[] ): Page {
	const markup = writeMarkup( root );
	const notes = indexFootnotes( listFootnotes( root ) );
	const marked = findMarkers( markup ).flatMap(
		( id ) => notes.get( id ) ?? []
	);
	const all = indexFootnotes( [ ...marked, ...unmarked ] );

	return { markup, footnotes: [ ...all.values() ] };
}

/**
 * Stages some of a page's edits.
 *
 * @param difference From `findDifference()`.
 * @param chosen     The edits to stage. One with an obstacle is left out in any case.
 * @param release    The release's id.
 * @param toBase     Gives a change's `base` from the markup of its live block.
 * @return The page to save, and the page for the editor, in which the other edits are still to be saved.
 */
export function stageEdits(
	difference: Difference,
	chosen: ReadonlySet< Edit >,
	release: string,
	toBase = fingerprint
): { stored: Page; remaining: Page } {
	const { edits, steps, root, saved, edited } = difference;
	const leftOut = [ ...edits ].flatMap( ( [ edit, parts ] ) =>
		chosen.has( edit ) && ! edit.obstacle ? [] : parts
	);
	const prefix = newId();
	let count = 0;
	const staging: Staging = {
		release,
		toBase,
		makeId: () => `${ prefix }-${ ++count }`,
		leftOut: new Set( leftOut ),
		ids: listIds( root ),
		footnotes: indexFootnotes( saved.footnotes ),
	};
	const { stored, remaining } = stageAll( steps, staging, false );
	const [ old, fresh ] = [ findUnmarked( saved ), findUnmarked( edited ) ];

	return {
		stored: toPage( withChildren( root.stored, stored ), [
			...fresh,
			...old,
		] ),
		remaining: toPage( withChildren( root.stored, remaining ), [
			...old,
			...fresh,
		] ),
	};
}
