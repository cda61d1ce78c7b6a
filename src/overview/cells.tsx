import { __, sprintf } from '@wordpress/i18n';
import { formatDate } from './dates';
import type { Draft, DraftState } from './types';

export const STATE_LABELS: Record< DraftState, string > = {
	draft: __( 'Draft', 'draft-blocks' ),
	staged: __( 'Staged change', 'draft-blocks' ),
	scheduled: __( 'Scheduled', 'draft-blocks' ),
	ending: __( 'Ending', 'draft-blocks' ),
};

const PROBLEMS = {
	'unreadable-start': __(
		'The date to publish cannot be read.',
		'draft-blocks'
	),
	'unreadable-end': __(
		'The date to return to draft cannot be read.',
		'draft-blocks'
	),
	'end-before-start': __(
		'The date to return to draft must be after the date to publish.',
		'draft-blocks'
	),
};

const LIVE_NOTES = {
	unchanged: __( 'Replaces a live block.', 'draft-blocks' ),
	changed: __(
		'Replaces a live block that has been edited since.',
		'draft-blocks'
	),
	gone: __( 'The block that it was to replace is gone.', 'draft-blocks' ),
};

export function excerptOf( draft: Draft ): string {
	return (
		draft.excerpt ||
		/* translators: %s: a block type, such as "Image". */
		sprintf( __( '(%s with no text)', 'draft-blocks' ), draft.blockTitle )
	);
}

// Names a block outside the table.
export function nameOf( draft: Draft ): string {
	return sprintf(
		/* translators: 1: the start of a block's text. 2: a post's title. */
		__( '“%1$s” in %2$s.', 'draft-blocks' ),
		excerptOf( draft ),
		draft.title
	);
}

// What somebody should know before they publish it.
export function notesOn( draft: Draft ): string[] {
	return [
		draft.liveStatus && LIVE_NOTES[ draft.liveStatus ],
		draft.insideDraft &&
			__(
				'Stays hidden while the block around it is a draft.',
				'draft-blocks'
			),
	].filter( ( note ) => typeof note === 'string' );
}

function Lines( { main, notes }: { main?: string; notes: string[] } ) {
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

export function PlaceCell( { item }: { item: Draft } ) {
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

export function StateCell( { item }: { item: Draft } ) {
	return (
		<Lines main={ STATE_LABELS[ item.state ] } notes={ notesOn( item ) } />
	);
}

// Stands in for the columns where there is no room for them.
export function SummaryCell( { item }: { item: Draft } ) {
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

export function ScheduleCell( { item }: { item: Draft } ) {
	const { publishAt, unpublishAt, problem } = item;
	const [ main, ...notes ] = [
		publishAt &&
			/* translators: %s: a date and time. */
			sprintf( __( 'From %s', 'draft-blocks' ), formatDate( publishAt ) ),
		unpublishAt &&
			sprintf(
				/* translators: %s: a date and time. */
				__( 'Until %s', 'draft-blocks' ),
				formatDate( unpublishAt )
			),
		problem && PROBLEMS[ problem ],
	].filter( ( line ) => line !== null );
	return <Lines main={ main } notes={ notes } />;
}
