/**
 * Says what becomes of a block, and of edits to it, when the temporary change or the release that it is part of ends.
 */
import { useSelect, type SelectFunction } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { selectBlocks } from '../../editor/stores';
import { isDraft, isWaitingOriginal } from '../../model/fields';
import { getDueTime } from '../../model/schedule';
import { formatDayAndTime } from '../../model/wall-clock';
import { store } from '../../store/handle';
import type { Swap } from '../../store/swaps';
import { getLineage, getPair } from '../canvas/pairs';
import { getLiveRelease } from '../draft/live-release';
import { getReleaseName } from '../draft/release-name';
import { describeRelease } from '../releases/describe';

function describeEnd( change: Swap[ 'change' ] ): string {
	return {
		add: __(
			'At the end, this becomes a draft again, with any edits.',
			'draft-blocks'
		),
		replace: __(
			'At the end, the original comes back. Edits made here stay in the change, and leave the page with it.',
			'draft-blocks'
		),
		remove: __( 'At the end, visitors see this again.', 'draft-blocks' ),
	}[ change ];
}

function describeReleased(
	select: SelectFunction,
	{ release: id, change }: Omit< Swap, 'id' >
): string {
	const release = select( store )
		.getReleases()
		?.find( ( each ) => each.id === id );

	return [
		change === 'remove'
			? sprintf(
					/* translators: %s: A release's name. */
					__( 'Hidden by the release “%s”.', 'draft-blocks' ),
					getReleaseName( id )
				)
			: sprintf(
					/* translators: %s: A release's name. */
					__( 'Part of the release “%s”.', 'draft-blocks' ),
					getReleaseName( id )
				),
		release ? describeRelease( release ) : [],
		describeEnd( change ),
	]
		.flat()
		.join( ' ' );
}

function describeBlock(
	select: SelectFunction,
	clientId: string
): string | undefined {
	const tree = selectBlocks( select );
	const attributes = tree.getBlockAttributes( clientId );
	const live = getLiveRelease( attributes, select );
	if ( live && isDraft( attributes ) === ( live.change === 'remove' ) ) {
		return describeReleased( select, live );
	}

	const pair = getPair( tree, clientId );
	const original =
		pair?.live === clientId &&
		pair.changes.map( tree.getBlockAttributes ).find( isWaitingOriginal );
	const end = original && getDueTime( original );
	return end
		? sprintf(
				/* translators: %s: A date and time. */
				__(
					'This is a temporary change, live until %s.',
					'draft-blocks'
				),
				formatDayAndTime( end )
			) + ` ${ describeEnd( 'replace' ) }`
		: undefined;
}

/** Gives the sentences for a block, or for the nearest block around it that has any. */
export function useOfferNote( clientId: string ): string | undefined {
	return useSelect(
		( select ) =>
			getLineage( selectBlocks( select ), clientId )
				.map( ( id ) => describeBlock( select, id ) )
				.findLast( Boolean ),
		[ clientId ]
	);
}
