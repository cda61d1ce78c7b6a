import { Notice } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { nameOf } from './cells';
import { useOnLeave } from './place';
import { ProgressNotice } from './progress-notice';
import { store } from './store';
import type { Job } from './types';

function describeWork( kind: Job[ 'kind' ] ): string {
	return {
		publish: __( 'Publishing…', 'draft-blocks' ),
		discard: __( 'Discarding…', 'draft-blocks' ),
		reschedule: __( 'Rescheduling…', 'draft-blocks' ),
		join: __( 'Adding to the release…', 'draft-blocks' ),
		leave: __( 'Taking out of the release…', 'draft-blocks' ),
	}[ kind ];
}

function describeSuccess( kind: Job[ 'kind' ], count: number ): string {
	switch ( kind ) {
		case 'publish':
			return sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d block published.',
					'%d blocks published.',
					count,
					'draft-blocks'
				),
				count
			);
		case 'discard':
			return sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d draft discarded.',
					'%d drafts discarded.',
					count,
					'draft-blocks'
				),
				count
			);
		case 'join':
			return sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d block added to the release.',
					'%d blocks added to the release.',
					count,
					'draft-blocks'
				),
				count
			);
		case 'leave':
			return sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d block taken out of its release.',
					'%d blocks taken out of their releases.',
					count,
					'draft-blocks'
				),
				count
			);
		case 'reschedule':
			return sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d block rescheduled.',
					'%d blocks rescheduled.',
					count,
					'draft-blocks'
				),
				count
			);
	}
}

function describeResult( { kind, total, failures }: Job ): string {
	const failed = failures.length;
	return [
		failed < total && describeSuccess( kind, total - failed ),
		failed &&
			sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d block could not be changed:',
					'%d blocks could not be changed:',
					failed,
					'draft-blocks'
				),
				failed
			),
	]
		.filter( Boolean )
		.join( ' ' );
}

const askBeforeLeaving = ( event: Event ) => event.preventDefault();

/** The progress of a change, then its result with the reason for each failure. */
export function JobNotice() {
	const job = useSelect( ( select ) => select( store ).getDraftsJob(), [] );
	const { dismissDraftsJob } = useDispatch( store );
	const isRunning = !! job && job.done < job.total;
	useOnLeave( isRunning ? undefined : dismissDraftsJob );

	useEffect( () => {
		if ( ! isRunning ) {
			return;
		}
		// The actions of a long list are far below this notice.
		window.scrollTo( { top: 0 } );
		window.addEventListener( 'beforeunload', askBeforeLeaving );
		return () =>
			window.removeEventListener( 'beforeunload', askBeforeLeaving );
	}, [ isRunning ] );

	if ( ! job ) {
		return null;
	}
	if ( isRunning ) {
		return (
			<ProgressNotice
				label={ describeWork( job.kind ) }
				done={ job.done }
				total={ job.total }
			/>
		);
	}
	return (
		<Notice
			className="draft-blocks-overview__notice"
			status={ job.failures.length ? 'error' : 'success' }
			onRemove={ dismissDraftsJob }
		>
			{ describeResult( job ) }
			{ job.failures.length > 0 && (
				<ul className="draft-blocks-overview__list">
					{ job.failures.map( ( { entry, message } ) => (
						<li key={ entry.id }>
							<strong>{ nameOf( entry ) }</strong> { message }
						</li>
					) ) }
				</ul>
			) }
		</Notice>
	);
}
