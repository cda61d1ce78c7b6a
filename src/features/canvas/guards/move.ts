/**
 * Moves the versions of a block together, and never into the middle of another pair.
 */
import { __ } from '@wordpress/i18n';
import type { BlockActions } from '../../../editor/stores';
import { ancestorsOf, chainTo, type Editor } from '../../guards/editor';
import { stateInside } from '../../guards/state';
import { callOffMove, guardMove } from '../../guards/move';
import { tell, tellKeptApart } from '../../guards/notices';
import { toArray } from '../../../model/blocks';
import { getLineage } from '../pairs';
import { reachesUnseen, tellNeighbourUnseen } from './keys';
import {
	findInSight,
	findPlace,
	gather,
	leavePair,
	withOtherVersions,
	type Direction,
} from './order';

function moveTogether(
	editor: Editor,
	clientIds: string[],
	move: ( all: string[] ) => unknown
): unknown {
	const { select } = editor;
	const all = withOtherVersions( select, clientIds );
	const canMove = ( id: string ) => select.canMoveBlock( id );
	if ( all === clientIds ) {
		return move( all );
	}
	if ( clientIds.every( canMove ) && ! all.every( canMove ) ) {
		return tell(
			__(
				'Not moved: the other version of this block is locked in place. Unlock it first.',
				'draft-blocks'
			)
		);
	}
	const [ first = '' ] = clientIds;
	const findPosition = () =>
		`${ select.getBlockRootClientId( first ) } ${ select.getBlockIndex( first ) }`;
	const before = findPosition();
	const movesLiveVersion = all.some(
		( id ) =>
			! clientIds.includes( id ) &&
			! stateInside( chainTo( editor, id ) )?.draft
	);

	// Core moves only blocks that stand side by side.
	editor.batch( () => {
		gather( editor, clientIds );
		move( all );
	} );
	// A move into a draft has a notice of its own.
	const isHidden = stateInside( ancestorsOf( editor, first ) )?.draft;
	return (
		movesLiveVersion &&
		findPosition() !== before &&
		! isHidden &&
		tell(
			__(
				'The live version has moved too. Visitors see it in its new place once you save.',
				'draft-blocks'
			)
		)
	);
}

export function guardPairMove(
	editor: Editor
): BlockActions[ 'moveBlocksToPosition' ] {
	const { select } = editor;

	return ( moving, from, to, index ) => {
		const clientIds = toArray( moving );
		const all = withOtherVersions( select, clientIds );
		// Indenting a list item would put it inside its own live version.
		if (
			getLineage( select, to ?? '' ).some( ( id ) => all.includes( id ) )
		) {
			callOffMove( editor, clientIds, to );
			return tellKeptApart();
		}
		if ( reachesUnseen( editor, clientIds, to ) ) {
			callOffMove( editor, clientIds, to );
			return tellNeighbourUnseen();
		}
		// Core counts the position among the blocks that stay.
		const order = select
			.getBlockOrder( to ?? '' )
			.filter( ( id ) => ! clientIds.includes( id ) );
		const stays = ( id: string ) => ! all.includes( id );
		const place =
			index === undefined
				? undefined
				: findPlace(
						select,
						order.filter( stays ),
						order.slice( 0, index ).filter( stays ).length
					);

		return moveTogether( editor, clientIds, ( ids ) =>
			guardMove( editor )( ids, from, to, place )
		);
	};
}

/** Guards the movers' arrows: one press passes one block in sight. */
export function guardStep(
	editor: Editor,
	direction: Direction
): BlockActions[ 'moveBlocksUp' ] {
	const { select, core } = editor;

	return ( moving, root ) => {
		const clientIds = toArray( moving );
		const all = withOtherVersions( select, clientIds );
		const stays = ( id: string ) => ! all.includes( id );
		const order = select.getBlockOrder( root ?? '' );
		const others = order.filter( stays );
		const position = order
			.slice( 0, order.indexOf( clientIds[ 0 ] ?? '' ) )
			.filter( stays ).length;
		const passed = findInSight(
			select,
			others,
			direction < 0 ? position - 1 : position,
			direction
		);
		if ( ! passed ) {
			return undefined;
		}
		const index = leavePair(
			select,
			others,
			others.indexOf( passed ) + ( direction < 0 ? 0 : 1 ),
			direction
		);
		if ( all === clientIds && index === position + direction ) {
			const step =
				direction < 0 ? core.moveBlocksUp : core.moveBlocksDown;
			return step( moving, root );
		}
		return moveTogether( editor, clientIds, ( ids ) =>
			core.moveBlocksToPosition( ids, root ?? '', root ?? '', index )
		);
	};
}
