import { __, _n, sprintf } from '@wordpress/i18n';
import { ANSWER_LABELS } from '../answers';
import { formatDate } from './cells';
import type { ReleaseEvent } from './types';

const EVENT_LABELS: Record< string, string > = {
	created: __( 'Created', 'draft-blocks' ),
	renamed: __( 'Renamed', 'draft-blocks' ),
	scheduled: __( 'Dates set', 'draft-blocks' ),
	unscheduled: __( 'Dates cleared', 'draft-blocks' ),
	postponed: __( 'Postponed', 'draft-blocks' ),
	approved: __( 'Approved', 'draft-blocks' ),
	posts: __( 'Whole posts added or taken out', 'draft-blocks' ),
	published: __( 'Published', 'draft-blocks' ),
	reverted: __( 'Reverted', 'draft-blocks' ),
	held: __( 'Held, as it could not go ahead', 'draft-blocks' ),
	missed: __( 'Missed, as its end had passed too', 'draft-blocks' ),
	...ANSWER_LABELS,
};

// What an answer was given for, and whether that still holds.
function AnswerFacts( { count = 0, isOutdated, note }: ReleaseEvent ) {
	return (
		<>
			{ note && (
				<bdi className="draft-blocks-release__quote">{ note }</bdi>
			) }
			<span className="draft-blocks-overview__note">
				{ sprintf(
					/* translators: %d: a number of changes. */
					_n(
						'Given for %d change.',
						'Given for %d changes.',
						count,
						'draft-blocks'
					),
					count
				) }{ ' ' }
				{ isOutdated && (
					<strong>
						{ __(
							'Out of date: the release has changed since.',
							'draft-blocks'
						) }
					</strong>
				) }
			</span>
		</>
	);
}

function Item( event: ReleaseEvent ) {
	const { action, user, date, isGuest, link, isOutdated } = event;
	const Label = isOutdated ? 's' : 'span';
	const guest = link
		? sprintf(
				/* translators: %s: a share link's name. */
				__( 'Guest, by the link “%s”', 'draft-blocks' ),
				link
			)
		: __( 'Guest', 'draft-blocks' );

	return (
		<li className="draft-blocks-overview__lines">
			<Label>{ EVENT_LABELS[ action ] ?? action }</Label>
			<span className="draft-blocks-overview__note">
				<bdi>{ user ?? __( 'The site', 'draft-blocks' ) }</bdi>
				{ isGuest && ` · ${ guest }` }
				{ ' · ' }
				<time dateTime={ date }>{ formatDate( date ) }</time>
			</span>
			{ action in ANSWER_LABELS && <AnswerFacts { ...event } /> }
		</li>
	);
}

export function History( { events }: { events: ReleaseEvent[] } ) {
	return (
		<section className="draft-blocks-release__history">
			<h3>{ __( 'History', 'draft-blocks' ) }</h3>
			<ol>
				{ events.map( ( event, index ) => (
					<Item key={ index } { ...event } />
				) ) }
			</ol>
		</section>
	);
}
