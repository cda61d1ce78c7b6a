import { Notice } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { useOnLeave } from '../../overview/place';
import { ProgressNotice } from '../../overview/progress-notice';
import { ProblemList } from './problems';
import { releaseStore } from './store';
import type { Run } from './types';

function describeRun( { action, state, name }: Run ): string {
	const formats = {
		publish: {
			/* translators: %s: a release's name. */
			running: __( 'Publishing “%s”…', 'draft-blocks' ),
			/* translators: %s: a release's name. */
			done: __( '“%s” is live.', 'draft-blocks' ),
			/* translators: %s: a release's name. */
			failed: __( 'Publishing “%s” did not finish.', 'draft-blocks' ),
		},
		revert: {
			/* translators: %s: a release's name. */
			running: __( 'Reverting “%s”…', 'draft-blocks' ),
			/* translators: %s: a release's name. */
			done: __( '“%s” has been reverted.', 'draft-blocks' ),
			/* translators: %s: a release's name. */
			failed: __( 'Reverting “%s” did not finish.', 'draft-blocks' ),
		},
	};

	const format = formats[ action ][ state ];

	return sprintf( format, name );
}

/** The progress of publishing or reverting, then its result. The site finishes the work if the user leaves. */
export function RunNotice() {
	const run = useSelect(
		( select ) => select( releaseStore ).getReleaseRun(),
		[]
	);
	const { dismissReleaseRun } = useDispatch( releaseStore );
	const isRunning = run?.state === 'running';
	useOnLeave( isRunning ? undefined : dismissReleaseRun );

	useEffect( () => {
		// The actions of a long list are far below this notice.
		if ( isRunning ) {
			window.scrollTo( { top: 0 } );
		}
	}, [ isRunning ] );

	if ( ! run ) {
		return null;
	}
	if ( isRunning ) {
		return (
			<ProgressNotice
				label={ describeRun( run ) }
				done={ run.progress?.done ?? 0 }
				total={ run.progress?.total ?? 0 }
			/>
		);
	}
	const { error, problems = [] } = run;
	const status = problems.length ? 'warning' : 'success';

	return (
		<Notice
			className="draft-blocks-overview__notice"
			status={ error ? 'error' : status }
			onRemove={ dismissReleaseRun }
		>
			{ describeRun( run ) } { error }
			<ProblemList problems={ problems } />
		</Notice>
	);
}
