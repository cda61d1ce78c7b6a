/**
 * Walks the saved and the edited page together, and decides what becomes of each block.
 */
import type { Row } from './align';
import {
	isEditLocked,
	isRemovalLocked,
	lockInside,
	type TemplateLock,
} from './locks';
import { CLASSIC, holdsList } from './markup';
import { matchSiblings } from './match';
import { hasTiming, type Summary } from './summary';

/** Why a step cannot be staged. */
export type Obstacle =
	/** A Classic block has no comment to hold a mark. */
	| 'classic'
	/** Its type cannot be a draft, or cannot be there twice. */
	| 'type'
	| 'locked'
	/** It would go or move, but has a staged change or dates, which would then act in the wrong place. */
	| 'waiting';

type Both = { before: Summary; after: Summary };

export type Step = { obstacle?: Obstacle | undefined } & (
	| ( Both & {
			/** A live block stays, or gets a staged change. Either way its fields are saved as edited. */
			kind: 'keep' | 'change';
			/** The steps of its children, if they differ and can be told apart. */
			inner?: Step[];
	  } )
	| { kind: 'add'; before?: Summary | undefined; after: Summary }
	| { kind: 'remove'; before: Summary; after?: Summary | undefined }
	/** A draft is added, edited or deleted, which visitors do not see. */
	| ( { kind: 'draft' } & Row< Summary > )
);

/** What the difference needs to know about the site and the post type. */
export interface Site {
	templateLock: TemplateLock;
	canBeDraft: ( name: string ) => boolean;
	canBeTwice: ( name: string ) => boolean;
	newestMenu?: number | undefined;
}

interface Place extends Site {
	parent: Summary;
	isPinned: ( block: Summary ) => boolean;
	/** Whether both pages have a block with the same `id`. */
	isInBoth: ( block: Summary ) => boolean;
}

export const isPublic = ( { kind }: Step ) =>
	kind !== 'keep' && kind !== 'draft';

function findObstacle( step: Step, place: Place ): Obstacle | undefined {
	const live = step.kind === 'add' ? undefined : step.before;
	const draft = step.kind === 'remove' ? undefined : step.after;
	const blocks = [ live, draft ].filter( ( block ) => !! block );
	const isTwice = live?.written.name === draft?.written.name;
	const { parent, templateLock, canBeDraft, canBeTwice } = place;

	if ( step.kind !== 'change' && blocks.some( place.isPinned ) ) {
		return 'waiting';
	}
	const written = blocks.map( ( block ) => block.written );
	if ( written.some( ( { name } ) => name === CLASSIC ) ) {
		return 'classic';
	}
	if (
		written.some(
			( { name } ) =>
				! canBeDraft( name ) || ( isTwice && ! canBeTwice( name ) )
		)
	) {
		return 'type';
	}
	return written.some( isEditLocked ) ||
		( live &&
			isRemovalLocked( live.written, parent.written, templateLock ) )
		? 'locked'
		: undefined;
}

function compareLive( { before, after }: Both, place: Place ): Step {
	if ( before.content === after.content ) {
		return { kind: 'keep', before, after };
	}
	const isOpen =
		before.written.name === after.written.name &&
		before.stored.children.length === before.children.length &&
		holdsList( before.stored ) &&
		( holdsList( after.written ) || ! after.children.length );
	if ( ! isOpen ) {
		return { kind: 'change', before, after };
	}

	const inner = compareChildren( after, {
		...place,
		parent: before,
		templateLock: lockInside( before.written, place.templateLock ),
	} );
	// What cannot be staged by itself can still be, with the block around it. That does not help work that waits.
	const isStagedWhole =
		before.shell !== after.shell ||
		inner.some( ( { obstacle } ) => obstacle && obstacle !== 'waiting' );

	return { kind: isStagedWhole ? 'change' : 'keep', before, after, inner };
}

function compareRow( row: Row< Summary >, place: Place ): Step[] {
	const { before, after } = row;
	// However alike they look, their ids say that one of them has moved.
	if (
		before &&
		after &&
		before.id !== after.id &&
		[ before, after ].some( place.isInBoth )
	) {
		return [ { before }, { after } ].flatMap( ( half ) =>
			compareRow( half, place )
		);
	}
	if ( before?.isDraft !== false && after?.isDraft !== false ) {
		return [ { kind: 'draft', ...row } ];
	}
	if ( ! before || before.isDraft ) {
		return [ { kind: 'add', before, after: after as Summary } ];
	}
	if ( ! after ) {
		return [ { kind: 'remove', before } ];
	}
	if ( ! after.isDraft ) {
		return [ compareLive( { before, after }, place ) ];
	}
	// A published removal makes its block a draft, which is all that was asked, unless that draft has plans of its own.
	return hasTiming( after )
		? [
				{ kind: 'remove', before },
				{ kind: 'draft', after },
			]
		: [ { kind: 'remove', before, after } ];
}

/** Compares the children of `place.parent` with those of its edited version. */
export function compareChildren( edited: Summary, place: Place ): Step[] {
	const { parent, isPinned } = place;

	return matchSiblings( parent.children, edited.children, isPinned )
		.flatMap( ( row ) => compareRow( row, place ) )
		.map( ( step ) =>
			isPublic( step )
				? { ...step, obstacle: findObstacle( step, place ) }
				: step
		);
}
