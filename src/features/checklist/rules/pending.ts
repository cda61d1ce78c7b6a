/**
 * Foresees what a required check will refuse: the page with each draft, removal or release published by itself.
 */
import {
	isDraft,
	isStagedRemoval,
	isWaitingOriginal,
	readFields,
} from '../../../model/fields';
import { getDueTime, isMember } from '../../../model/schedule';
import { isOfInterest, type View } from './content';
import type { OutlineBlock } from './outline';

/** The steps that decide whether a block is seen. A step is one block's client ID, or a release's id. */
interface Steps {
	/** All of these must be published for it to appear. */
	needs: string[];
	/** Any of these takes it away. */
	endsWith: string[];
}

function stepOf( { attributes, clientId }: OutlineBlock ): string {
	return (
		( isMember( attributes ) && readFields( attributes ).release ) ||
		clientId
	);
}

function findSteps( nodes: OutlineBlock[] ): Map< string, Steps > {
	const replacers = new Map< string | undefined, string[] >();
	for ( const node of nodes ) {
		const { replaces } = readFields( node.attributes );
		if ( replaces && isDraft( node.attributes ) ) {
			const others = replacers.get( replaces ) ?? [];
			replacers.set( replaces, [ ...others, stepOf( node ) ] );
		}
	}

	// A block starts with the steps of its parent, which comes before it.
	const steps = new Map< string, Steps >();
	for ( const node of nodes ) {
		const { attributes, clientId, innerBlocks } = node;
		const { needs = [], endsWith = [] } = steps.get( clientId ) ?? {};
		const own = {
			needs: needs.concat( isDraft( attributes ) ? stepOf( node ) : [] ),
			endsWith: endsWith.concat(
				isStagedRemoval( attributes ) ? stepOf( node ) : [],
				replacers.get( readFields( attributes ).id ) ?? []
			),
		};
		[ node, ...innerBlocks ].forEach( ( block ) =>
			steps.set( block.clientId, own )
		);
	}
	return steps;
}

/** Gives one view for each step that waits for a person or a release, and changes something that the rules read. */
export function listPendingViews( nodes: OutlineBlock[] ): View[] {
	const steps = findSteps( nodes );
	const stepsOf = ( { clientId }: OutlineBlock ) =>
		steps.get( clientId ) ?? { needs: [], endsWith: [] };
	const relevant = new Set(
		nodes
			.filter( isOfInterest )
			.flatMap( ( node ) => Object.values( stepsOf( node ) ).flat() )
	);

	const views = new Map< string, View >();
	for ( const node of nodes ) {
		// What is scheduled is in the later view, and an original was public before.
		const isExempt =
			getDueTime( node.attributes ) ||
			isWaitingOriginal( node.attributes );
		if ( relevant.has( stepOf( node ) ) && ! isExempt ) {
			// The drafts around it go live with it, or it would not be seen.
			const published = new Set( stepsOf( node ).needs ).add(
				stepOf( node )
			);
			const isDone = ( step: string ) => published.has( step );
			views.set(
				[ ...published ].join(),
				( other ) =>
					stepsOf( other ).needs.every( isDone ) &&
					! stepsOf( other ).endsWith.some( isDone )
			);
		}
	}
	return [ ...views.values() ];
}
