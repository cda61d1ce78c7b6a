import { __ } from '@wordpress/i18n';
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
};

export function History( { events }: { events: ReleaseEvent[] } ) {
	return (
		<section className="draft-blocks-release__history">
			<h3>{ __( 'History', 'draft-blocks' ) }</h3>
			<ol>
				{ events.map( ( { action, user, date }, index ) => (
					<li key={ index } className="draft-blocks-overview__lines">
						<span>{ EVENT_LABELS[ action ] ?? action }</span>
						<span className="draft-blocks-overview__note">
							<bdi>
								{ user ?? __( 'The site', 'draft-blocks' ) }
							</bdi>
							{ ' · ' }
							<time dateTime={ date }>
								{ formatDate( date ) }
							</time>
						</span>
					</li>
				) ) }
			</ol>
		</section>
	);
}
