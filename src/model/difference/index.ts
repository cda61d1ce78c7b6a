/**
 * Works out the difference between a saved page and its edited version, for Save for later.
 *
 * Four things always hold for what is stored:
 * 1. Visitors get what they got from the saved page.
 * 2. Once the release is live, they get what a plain save of the edited page would have given.
 * 3. After a revert, they get the saved page again.
 * 4. Blocks that were not edited are not staged, and other work that is waiting keeps its dates or release.
 */
import { gatherEdits, type Edit, type Part } from './edits';
import { readPage, type Page } from './markup';
import { compareChildren, type Site, type Step } from './steps';
import {
	createSummariser,
	hasTiming,
	indexChanges,
	listIds,
	type Summary,
} from './summary';

export interface Difference {
	edits: Map< Edit, Part[] >;
	steps: Step[];
	root: Summary;
	saved: Page;
	edited: Page;
}

/**
 * Compares two versions of a page. `stageEdits()` turns the result into staged work.
 *
 * @param saved    As it is stored.
 * @param unedited The same markup as the editor would save it. The editor rewrites old markup, which is no edit.
 * @param edited   As the editor would save it.
 */
export function findDifference(
	saved: Page,
	unedited: string,
	edited: Page,
	site: Site
): Difference {
	const summarise = createSummariser( site.newestMenu );
	const written = readPage( { ...saved, markup: unedited } );
	// Text with no block at all gets its paragraphs when it is shown, which stops once a block stands beside it.
	const hasBlocks = saved.markup.includes( '<!-- wp:' );
	const root = summarise( written, hasBlocks ? readPage( saved ) : written );
	const editedRoot = summarise( readPage( edited ) );

	const savedIds = listIds( root );
	const editedIds = listIds( editedRoot );
	const changes = indexChanges( editedRoot );
	const isPinned = ( block: Summary ) =>
		! block.isDraft &&
		( hasTiming( block ) || changes.has( block.id ?? '' ) );
	const steps = compareChildren( editedRoot, {
		...site,
		parent: root,
		isPinned,
		isInBoth: ( { id } ) => savedIds.has( id ) && editedIds.has( id ),
	} );

	return { edits: gatherEdits( steps, changes ), steps, root, saved, edited };
}

/** Tells whether a plain save of an edit would change what visitors get. */
export const isPublicEdit = ( { kind }: Edit ) =>
	kind !== 'draft' && kind !== 'timing';
