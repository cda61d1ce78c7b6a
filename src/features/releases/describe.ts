/**
 * Puts a release's state and dates into words.
 */
import { __, sprintf } from '@wordpress/i18n';
import { readDate } from '../../model/dates';
import { formatDayAndTime } from '../../model/wall-clock';
import type { ReleaseSummary } from '../../store/releases';

type Timing = Pick< ReleaseSummary, 'status' | 'publishAt' | 'revertAt' >;

export function formatDate( date: string | null ): string {
	const time = readDate( date );

	return time === undefined ? '' : formatDayAndTime( time );
}

function describeUpcoming( start: string, end: string ): string {
	if ( start && end ) {
		return sprintf(
			/* translators: 1, 2: dates with times. */
			__( 'Goes live on %1$s, and is reverted on %2$s.', 'draft-blocks' ),
			start,
			end
		);
	}
	if ( start ) {
		/* translators: %s: a date and time. */
		return sprintf( __( 'Goes live on %s.', 'draft-blocks' ), start );
	}
	return end
		? sprintf(
				/* translators: %s: a date and time. */
				__(
					'Goes live when someone publishes it, and is reverted on %s.',
					'draft-blocks'
				),
				end
			)
		: __(
				'Goes live when someone publishes it or gives it a start.',
				'draft-blocks'
			);
}

function describeLive( end: string ): string {
	return end
		? /* translators: %s: a date and time. */
			sprintf( __( 'Live until %s.', 'draft-blocks' ), end )
		: __( 'Live until someone reverts it.', 'draft-blocks' );
}

/** Says in one sentence when visitors see a release. */
export function describeRelease( release: Timing ): string {
	switch ( release.status ) {
		case 'held':
			return __(
				'Could not go live at its start, so nothing was changed.',
				'draft-blocks'
			);
		case 'live':
			return describeLive( formatDate( release.revertAt ) );
		case 'reverted':
			return __( 'Was reverted, and can run again.', 'draft-blocks' );
		default:
			return describeUpcoming(
				formatDate( release.publishAt ),
				formatDate( release.revertAt )
			);
	}
}

/** Gives the address of a release on the Draft Blocks screen, from any other screen of the admin. */
export function getReleaseAddress( id: string ): string {
	return `tools.php?page=draft-blocks&release=${ encodeURIComponent( id ) }`;
}
