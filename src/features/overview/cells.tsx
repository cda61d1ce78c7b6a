import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { describeProblem } from '../../model/describe-problem';
import type { Plan } from '../../model/plan';
import type { EntryState } from '../../model/schedule';
import { formatTime } from '../../model/site-time';
import { store } from '../../store/handle';
import { kindOf, planOf } from './entry-plan';
import { PlaceLink } from './place-link';
import type { Entry } from './types';

export const STATE_LABELS: Record< EntryState, string > = {
	draft: __( 'Draft', 'draft-blocks' ),
	staged: __( 'Staged change', 'draft-blocks' ),
	scheduled: __( 'Scheduled', 'draft-blocks' ),
	ending: __( 'Ending', 'draft-blocks' ),
	removal: __( 'Staged removal', 'draft-blocks' ),
};

const LIVE_NOTES = {
	unchanged: __( 'Replaces a live block.', 'draft-blocks' ),
	changed: __(
		'Replaces a live block that has been edited since.',
		'draft-blocks'
	),
	gone: __( 'The block that it was to replace is gone.', 'draft-blocks' ),
};

export function excerptOf(
	entry: Pick< Entry, 'excerpt' | 'blockTitle' >
): string {
	return (
		entry.excerpt ||
		/* translators: %s: a block type, such as "Image". */
		sprintf( __( '(%s with no text)', 'draft-blocks' ), entry.blockTitle )
	);
}

// Names a block outside the table.
export function nameOf( entry: Entry ): string {
	return sprintf(
		/* translators: 1: the start of a block's text. 2: a post's title. */
		__( '“%1$s” in %2$s.', 'draft-blocks' ),
		excerptOf( entry ),
		entry.title
	);
}

// What somebody should know before they publish it.
export function notesOn( entry: Entry ): string[] {
	return [
		entry.original
			? __(
					'The original of a temporary change. Publishing it ends that change.',
					'draft-blocks'
				)
			: entry.liveStatus && LIVE_NOTES[ entry.liveStatus ],
		entry.state === 'removal' &&
			__( 'Live until the removal is published.', 'draft-blocks' ),
		entry.insideDraft &&
			__(
				'Stays hidden while the block around it is a draft.',
				'draft-blocks'
			),
	].filter( ( note ) => typeof note === 'string' );
}

export function Lines( { main, notes }: { main?: string; notes: string[] } ) {
	return (
		<span className="draft-blocks-overview__lines">
			{ main && <span>{ main }</span> }
			{ notes.map( ( note ) => (
				<span key={ note } className="draft-blocks-overview__note">
					{ note }
				</span>
			) ) }
		</span>
	);
}

export function PlaceCell( { item }: { item: Entry } ) {
	const place =
		item.status === 'publish'
			? item.typeLabel
			: sprintf(
					/* translators: %s: a kind of content, such as "Page". */
					__( '%s, not public', 'draft-blocks' ),
					item.typeLabel
				);
	return <Lines main={ item.title } notes={ [ place ] } />;
}

export function StateCell( { item }: { item: Entry } ) {
	return (
		<Lines main={ STATE_LABELS[ item.state ] } notes={ notesOn( item ) } />
	);
}

// Stands in for the columns where there is no room for them.
export function SummaryCell( { item }: { item: Entry } ) {
	return (
		<>
			<Lines
				main={ `${ STATE_LABELS[ item.state ] } · ${ item.title }` }
				notes={ [] }
			/>
			<ScheduleCell item={ item } />
		</>
	);
}

// A member has no dates of its own.
function ReleaseCell( { releaseId }: { releaseId: string } ) {
	const releases = useSelect(
		( select ) => select( store ).getReleases(),
		[]
	);
	const release = releases?.find( ( { id } ) => id === releaseId );
	const note =
		releases && ! release
			? __( 'Its release does not exist on this site.', 'draft-blocks' )
			: __( 'With its release', 'draft-blocks' );

	return (
		<span className="draft-blocks-overview__lines">
			{ release && (
				<PlaceLink place={ { tab: 'releases', releaseId } }>
					{ release.name }
				</PlaceLink>
			) }
			<Lines notes={ [ note ] } />
		</span>
	);
}

export function ScheduleCell( { item }: { item: Entry } ) {
	if ( item.release ) {
		return <ReleaseCell releaseId={ item.release } />;
	}
	const kind = kindOf( item );
	const plan = planOf( item );
	// A removal ends the block when it starts, and brings it back when it ends.
	const { start, end, comeback }: Plan =
		kind === 'removal' ? { end: plan.start, comeback: plan.end } : plan;
	const [ main, ...notes ] = [
		start &&
			sprintf(
				/* translators: %s: a date and time. */ __(
					'From %s',
					'draft-blocks'
				),
				formatTime( start )
			),
		end &&
			sprintf(
				/* translators: %s: a date and time. */ __(
					'Until %s',
					'draft-blocks'
				),
				formatTime( end )
			),
		end &&
			kind === 'change' &&
			( plan.showsNeither
				? __( 'Then neither version is shown.', 'draft-blocks' )
				: __( 'Then the original comes back.', 'draft-blocks' ) ),
		comeback &&
			sprintf(
				/* translators: %s: a date and time. */ __(
					'Back on %s',
					'draft-blocks'
				),
				formatTime( comeback )
			),
		item.problem && describeProblem( item.problem ),
	].flatMap( ( line ) => line || [] );
	return <Lines main={ main } notes={ notes } />;
}
