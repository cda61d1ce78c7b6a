/**
 * Gathers steps into edits as a person thinks of them: a move is a removal and an addition, and half of it makes no sense.
 */
import { listBlocks, type WrittenBlock } from './markup';
import { isPublic, type Obstacle, type Step } from './steps';
import { hasTiming, type Summary } from './summary';

export interface Edit {
	/** Visitors never see the last two: an edit to a draft, and new dates or a staged removal on a live block. */
	kind: 'change' | 'add' | 'remove' | 'move' | 'draft' | 'timing';
	before: WrittenBlock[];
	after: WrittenBlock[];
	obstacle: Obstacle | undefined;
	/** The releases of other work on the same blocks, with `undefined` for work that is in none. */
	overlaps: ( string | undefined )[];
}

/** What can be saved or left out: a step, or the new timing of a live block, for which the edited block stands. */
export type Part = Step | Summary;

/** Two parts that are saved together or not at all. */
type Tie = [ Part, Part ];

interface Found {
	part: Part;
	step: Step;
	/** The saved blocks around it. */
	above: Summary[];
	/** The step that it directly follows. */
	previous: Step | undefined;
	/** The change of a block around it. That takes care of the public steps inside, and the others go with it. */
	cover: Step | undefined;
}

function findParts( steps: Step[], above: Summary[], cover?: Step ): Found[] {
	return steps.flatMap( ( step, index ) => {
		const { kind, before, after } = step;
		const own = {
			part: step,
			step,
			above,
			previous: steps[ index - 1 ],
			cover,
		};
		if ( kind === 'draft' ) {
			return before?.whole === after?.whole ? [] : own;
		}
		const found: Found[] = isPublic( step ) && ! cover ? [ own ] : [];
		if ( kind === 'add' || kind === 'remove' ) {
			return found;
		}
		if ( before.timing !== after.timing ) {
			found.push( { ...own, part: after } );
		}
		const innerCover = cover ?? ( kind === 'change' ? step : undefined );

		return found.concat(
			findParts( step.inner ?? [], [ ...above, before ], innerCover )
		);
	} );
}

// Tells whether whole blocks leave or arrive, as they do in a move, and when blocks are grouped or ungrouped.
const isRearranging = ( { before, after }: Step ) =>
	before?.written.name !== after?.written.name;

// A block is known by its content, and the two versions of a pair by the id that they share.
function signsOf( block: Summary ): unknown[] {
	const { id, replaces } = block.fields;

	return [ block.content, id, replaces ].filter(
		( sign ) => sign !== undefined
	);
}

// Lists the pairs of steps where what one takes away, the other brings back, alone or inside another block.
function findMoves( steps: Step[] ): Tie[] {
	const search = ( one: 'before' | 'after', other: 'before' | 'after' ) => {
		const owners = new Map< unknown, Step >();
		for ( const step of steps.filter( isRearranging ) ) {
			const signs = step[ one ] ? signsOf( step[ one ] ) : [];
			signs.forEach( ( sign ) => owners.set( sign, step ) );
		}
		return steps.flatMap( ( step ) =>
			// A price that becomes what another one was has not moved, so only a rearranged block counts itself.
			( step[ other ] ? listBlocks( step[ other ] ) : [] )
				.slice( isRearranging( step ) ? 0 : 1 )
				.flatMap( signsOf )
				.flatMap( ( sign ) => owners.get( sign ) ?? [] )
				.map( ( owner ): Tie => [ owner, step ] )
		);
	};

	return [ ...search( 'before', 'after' ), ...search( 'after', 'before' ) ];
}

// Lists the pairs of neighbours where one block has become several of other types, or several have become one.
function findTransforms( parts: Found[] ): Tie[] {
	const transformed = new Set< Part | undefined >();

	return parts.flatMap( ( { part, step, previous } ): Tie[] => {
		const isRest =
			transformed.has( previous ) &&
			( step.kind === 'add' || step.kind === 'remove' );
		if ( isRest || ( step.kind === 'change' && isRearranging( step ) ) ) {
			transformed.add( part );
		}
		return isRest && previous ? [ [ previous, part ] ] : [];
	} );
}

// Gives the connected groups, in the order of their first parts.
function groupParts( parts: Found[], ties: Tie[] ): Found[][] {
	const leaders = new Map< Part, Part >();
	const leaderOf = ( part: Part ): Part => {
		let leader = part;
		for ( let next; ( next = leaders.get( leader ) ); ) {
			leader = next;
		}
		return leader;
	};
	for ( const tie of ties ) {
		const [ one, other ] = [ leaderOf( tie[ 0 ] ), leaderOf( tie[ 1 ] ) ];
		if ( one !== other ) {
			leaders.set( other, one );
		}
	}

	const groups = new Map< Part, Found[] >();
	for ( const found of parts ) {
		const group = groups.get( leaderOf( found.part ) ) ?? [];
		groups.set( leaderOf( found.part ), group );
		group.push( found );
	}
	return [ ...groups.values() ];
}

function findOverlaps(
	{ step, above }: Found,
	changes: Map< string, Summary[] >
): ( string | undefined )[] {
	const blocks =
		step.before && step.kind !== 'add'
			? [ ...above, ...listBlocks( step.before ) ]
			: above;

	return blocks
		.flatMap( ( block ) => [
			...( changes.get( block.id ?? '' ) ?? [] ),
			...( block.fields.removal ? [ block ] : [] ),
		] )
		.map( ( { fields } ) => fields.release );
}

// A draft moves at once and the blocks around it later, so one that has plans cannot move with them.
function findObstacle(
	group: Found[],
	moved: Set< Part >
): Obstacle | undefined {
	const steps = group.map( ( { step } ) => step );
	const movesPlans = steps
		.filter( ( step ) => moved.has( step ) )
		.some( ( { kind, before, after } ) => {
			const draft = kind === 'draft' && ( before ?? after );
			return draft && ( hasTiming( draft ) || draft.id !== undefined );
		} );

	return movesPlans
		? 'waiting'
		: steps.find( ( { obstacle } ) => obstacle )?.obstacle;
}

function describe(
	group: Found[],
	moved: Set< Part >,
	changes: Map< string, Summary[] >
): Edit {
	const shown = group.filter(
		( { part, step } ) => part === step && isPublic( step )
	);
	const steps = ( shown.length ? shown : group ).map( ( { step } ) => step );
	const before = steps.flatMap( ( step ) =>
		step.kind === 'add' ? [] : ( step.before ?? [] )
	);
	const after = steps.flatMap( ( step ) =>
		step.kind === 'remove' ? [] : ( step.after ?? [] )
	);
	const contentOf = ( blocks: Summary[] ) =>
		String( blocks.map( ( { content } ) => content ).sort() );

	let kind: Edit[ 'kind' ] = before.length ? 'remove' : 'add';
	if ( ! shown.length ) {
		kind = steps[ 0 ]?.kind === 'draft' ? 'draft' : 'timing';
	} else if ( before.length && after.length ) {
		kind = contentOf( before ) === contentOf( after ) ? 'move' : 'change';
	}
	const overlaps = shown.flatMap( ( one ) => findOverlaps( one, changes ) );

	return {
		kind,
		before: before.map( ( { written } ) => written ),
		after: after.map( ( { written } ) => written ),
		obstacle: shown.length ? findObstacle( group, moved ) : undefined,
		overlaps: [ ...new Set( overlaps ) ],
	};
}

/**
 * Gives the edits in the order of the page, each with its parts.
 *
 * @param changes The edited page's staged changes, by the `id` that they replace.
 */
export function gatherEdits(
	steps: Step[],
	changes: Map< string, Summary[] >
): Map< Edit, Part[] > {
	const parts = findParts( steps, [] );
	const ownSteps = parts.filter( ( { part, step } ) => part === step );
	const moves = findMoves( ownSteps.map( ( { step } ) => step ) );
	const moved = new Set( moves.flat() );
	const groups = groupParts( parts, [
		...moves,
		...findTransforms( ownSteps ),
		...parts.map( ( { part, cover } ): Tie => [ cover ?? part, part ] ),
	] );

	return new Map(
		groups.map( ( group ) => [
			describe( group, moved, changes ),
			group.map( ( { part } ) => part ),
		] )
	);
}
