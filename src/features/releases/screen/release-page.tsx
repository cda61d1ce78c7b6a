/**
 * One release: when it runs, what would stop it, what it changes and its history.
 */
import { Notice, Spinner } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { describeRelease } from '../describe';
import { LoadError } from '../../overview/load-error';
import { PlaceLink } from '../../overview/place-link';
import { ProgressNotice } from '../../overview/progress-notice';
import { useIsRunning } from './actions';
import { AnswerForm } from './answer-form';
import { describeSize, StatusBadge } from './cells';
import { ChangeList } from './change-list';
import { History } from './history';
import { ProblemList } from './problems';
import { ReleaseButtons } from './release-buttons';
import { releaseStore } from './store';
import type { Problem, Release } from './types';
import { useRefreshing } from './use-refreshing';

function ProblemNotice( props: {
	status: 'error' | 'warning';
	problems: Problem[];
	children: string;
} ) {
	return (
		props.problems.length > 0 && (
			<Notice
				className="draft-blocks-overview__notice"
				status={ props.status }
				isDismissible={ false }
			>
				{ props.children }
				<ProblemList problems={ props.problems } />
			</Notice>
		)
	);
}

function Notices( { release }: { release: Release } ) {
	const { progress, problems, status } = release;
	const isRunning = useIsRunning();
	const holds = ( { blocking }: Problem ) =>
		blocking && ! progress && status !== 'live';

	return (
		<>
			{ progress && ! isRunning && (
				<ProgressNotice
					label={ __(
						'Its pages are being updated.',
						'draft-blocks'
					) }
					done={ progress.done }
					total={ progress.total }
				/>
			) }
			<ProblemNotice
				status={ status === 'held' ? 'error' : 'warning' }
				problems={ problems.filter( holds ) }
			>
				{ __(
					'The release cannot go live until this is dealt with:',
					'draft-blocks'
				) }
			</ProblemNotice>
			<ProblemNotice
				status="warning"
				problems={ problems.filter( ( each ) => ! holds( each ) ) }
			>
				{ __( 'This needs your attention:', 'draft-blocks' ) }
			</ProblemNotice>
		</>
	);
}

interface Props {
	id: string;
	homeUrl: string;
}

export function ReleasePage( { id, homeUrl }: Props ) {
	const { value: release, error } =
		useSelect(
			( select ) => {
				const { getRelease, getReleasesVersion } =
					select( releaseStore );
				return getRelease( id, getReleasesVersion() );
			},
			[ id ]
		) ?? {};
	useRefreshing( !! release?.progress );

	// The link that led here is gone.
	const headingRef = useRef< HTMLHeadingElement >( null );
	const isShown = !! release;
	useEffect( () => headingRef.current?.focus(), [ isShown ] );

	return (
		<div className="draft-blocks-release">
			<PlaceLink place={ { tab: 'releases' } }>
				{ __( 'All releases', 'draft-blocks' ) }
			</PlaceLink>
			{ error && <LoadError error={ error } /> }
			{ ! release && ! error && (
				<p>
					<Spinner />
				</p>
			) }
			{ release && (
				<>
					<div className="draft-blocks-release__header">
						<h2 ref={ headingRef } tabIndex={ -1 }>
							{ release.name }
						</h2>
						<StatusBadge status={ release.status } />
						<ReleaseButtons
							release={ release }
							homeUrl={ homeUrl }
						/>
					</div>
					<p role="status">
						{ describeSize( release ) } ·{ ' ' }
						{ describeRelease( release ) }{ ' ' }
						{ ! release.canManage &&
							__(
								'To approve, date, share or publish it, you must be its owner or an editor, and be allowed to publish everything in it.',
								'draft-blocks'
							) }
					</p>
					<Notices release={ release } />
					<div className="draft-blocks-release__body">
						<ChangeList release={ release } />
						<div className="draft-blocks-release__side">
							{ release.count > 0 && (
								<AnswerForm release={ release } />
							) }
							<History events={ release.history } />
						</div>
					</div>
				</>
			) }
		</div>
	);
}
