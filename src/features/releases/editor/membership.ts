/**
 * Puts blocks into a release and takes them out, each as one undo step.
 */
import { __, _n, sprintf } from '@wordpress/i18n';
import { updateBlocks } from '../../../editor/edit';
import { announce, refuse } from '../../../editor/notices';
import {
	selectBlocks,
	type Registry,
	type Select,
} from '../../../editor/stores';
import { onlyTiming, readFields, writeFields } from '../../../model/fields';
import { acceptsMembers } from '../last-used';
import { refreshReleases } from '../requests';
import type { ReleaseSummary } from '../../../store/releases';
import { toRequestError } from '../../../store/request-error';
import { findSwapLocks } from '../../draft/swap-locks';
import { canJoinRelease } from './can-join';

/** Picks the blocks that can join. Of several versions of one block, those that have a release stay in it. */
export function findJoining(
	select: Select,
	clientIds: readonly string[]
): string[] {
	const fieldsOf = ( id: string ) =>
		readFields( selectBlocks( select ).getBlockAttributes( id ) );
	const candidates = clientIds.filter( ( id ) =>
		canJoinRelease( select, id )
	);
	const replaced = candidates.map( ( id ) => fieldsOf( id ).replaces );

	return candidates.filter( ( id ) => {
		const { release, replaces } = fieldsOf( id );
		const hasRival =
			!! replaces &&
			replaced.indexOf( replaces ) !== replaced.lastIndexOf( replaces );
		return ! ( release && hasRival );
	} );
}

/**
 * Makes blocks members. They lose their own dates.
 *
 * @throws {Error} With the reason, when nothing was changed.
 */
export function joinRelease(
	registry: Registry,
	clientIds: readonly string[],
	release: ReleaseSummary
): void {
	// A block may have been published by its own schedule while a dialog was open.
	const members = findJoining( registry.select, clientIds );
	const errors = members.length
		? findSwapLocks( registry, members )
		: [ __( 'There is no draft left to add.', 'draft-blocks' ) ];
	if ( errors.length ) {
		throw new Error( errors.join( ' ' ) );
	}

	updateBlocks( registry, members, ( attributes ) =>
		writeFields(
			attributes,
			onlyTiming( {
				removal: readFields( attributes ).removal,
				release: release.id,
			} )
		)
	);
	announce(
		registry,
		sprintf(
			/* translators: 1: a number of blocks. 2: a release's name. */
			_n(
				'%1$d block joins “%2$s” when you save.',
				'%1$d blocks join “%2$s” when you save.',
				members.length,
				'draft-blocks'
			),
			members.length,
			release.name
		)
	);
}

/** Joins without a dialog, once the server has confirmed that the release still takes members. */
export async function joinLastRelease(
	registry: Registry,
	clientIds: readonly string[],
	releaseId: string
): Promise< void > {
	const release = ( await refreshReleases() ).find(
		( { id } ) => id === releaseId
	);
	if ( ! release || ! acceptsMembers( release ) ) {
		refuse( registry, [
			__(
				'That release has just gone live or been deleted. Choose another.',
				'draft-blocks'
			),
		] );
		return;
	}
	try {
		joinRelease( registry, clientIds, release );
	} catch ( error ) {
		refuse( registry, [ toRequestError( error ).message ] );
	}
}

/** Takes blocks out of their release. They stay drafts, staged changes and staged removals. */
export function leaveRelease(
	registry: Registry,
	clientIds: readonly string[]
): void {
	// Dates that were typed into a member's markup would start to count.
	updateBlocks( registry, clientIds, ( attributes ) =>
		writeFields(
			attributes,
			onlyTiming( { removal: readFields( attributes ).removal } )
		)
	);
	announce(
		registry,
		_n(
			'The block leaves its release when you save.',
			'The blocks leave their releases when you save.',
			clientIds.length,
			'draft-blocks'
		)
	);
}
