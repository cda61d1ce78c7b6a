import { __, _n, _x, sprintf } from '@wordpress/i18n';
import { readDate } from '../../../model/dates';
import { formatTime } from '../../../model/site-time';
import { describeRelease } from '../describe';
import type { ReleaseStatus } from '../../../store/releases';
import { Lines } from '../../overview/cells';
import type { Release } from './types';

export const STATUS_LABELS: Record< ReleaseStatus, string > = {
	open: _x( 'Open', 'status of a release', 'draft-blocks' ),
	scheduled: _x( 'Scheduled', 'status of a release', 'draft-blocks' ),
	held: _x( 'Held', 'status of a release', 'draft-blocks' ),
	live: _x( 'Live', 'status of a release', 'draft-blocks' ),
	reverted: _x( 'Reverted', 'status of a release', 'draft-blocks' ),
};

export function formatDate( date: string | null ): string {
	const time = readDate( date );

	return time === undefined ? '' : formatTime( time );
}

export function describeSize( { count }: Release ): string {
	return sprintf(
		/* translators: %d: the number of blocks and whole posts in a release. */
		_n( '%d change', '%d changes', count, 'draft-blocks' ),
		count
	);
}

export function StatusBadge( { status }: { status: ReleaseStatus } ) {
	return (
		<span className={ `draft-blocks-release__status is-${ status }` }>
			{ STATUS_LABELS[ status ] }
		</span>
	);
}

export function StatusCell( { item }: { item: Release } ) {
	const { progress, problems } = item;
	const notes = [
		progress && __( 'Its pages are being updated.', 'draft-blocks' ),
		problems.length &&
			sprintf(
				/* translators: %d: a number of problems. */
				_n(
					'%d problem',
					'%d problems',
					problems.length,
					'draft-blocks'
				),
				problems.length
			),
	].flatMap( ( note ) => note || [] );

	return (
		<span className="draft-blocks-overview__lines">
			<StatusBadge status={ item.status } />
			<Lines notes={ notes } />
		</span>
	);
}

// Stands in for the columns where there is no room for them.
export function SummaryCell( { item }: { item: Release } ) {
	return (
		<>
			<StatusCell item={ item } />
			<Lines
				notes={ [ describeRelease( item ), describeSize( item ) ] }
			/>
		</>
	);
}
