/**
 * One release: when it runs, what would stop it, its members and its history.
 */
import { Button, Flex, Notice, Spinner } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { describeRelease } from '../describe';
import { LoadError } from '../../overview/load-error';
import { PlaceLink } from '../../overview/place-link';
import { ProgressNotice } from '../../overview/progress-notice';
import { useIsRunning } from './actions';
import { describeSize, StatusBadge } from './cells';
import { History } from './history';
import { Members } from './members';
import { ProblemList } from './problems';
import { ReleaseButtons } from './release-buttons';
import { PAGES_PER_VIEW, releaseStore } from './store';
import type { Problem, Release, ReleaseWithPages } from './types';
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

interface PagerProps {
	page: number;
	last: number;
	onChange: ( page: number ) => void;
}

function Pager( { page, last, onChange }: PagerProps ) {
	const step = ( label: string, to: number ) => (
		<Button
			size="compact"
			variant="secondary"
			accessibleWhenDisabled
			disabled={ to < 1 || to > Math.max( last, page ) }
			onClick={ () => onChange( to ) }
		>
			{ label }
		</Button>
	);

	return (
		<Flex justify="end">
			{ step( __( 'Previous', 'draft-blocks' ), page - 1 ) }
			<span role="status">
				{ sprintf(
					/* translators: 1: how many are done. 2: how many there are. */
					__( '%1$d of %2$d', 'draft-blocks' ),
					page,
					Math.max( last, page )
				) }
			</span>
			{ step( __( 'Next', 'draft-blocks' ), page + 1 ) }
		</Flex>
	);
}

function useRelease( id: string, page: number ) {
	const answer = useSelect(
		( select ) => {
			const { getRelease, getReleasesVersion } = select( releaseStore );
			return getRelease( id, page, getReleasesVersion() );
		},
		[ id, page ]
	);
	// The members that are shown stay until the next ones arrive.
	const [ release, setRelease ] = useState< ReleaseWithPages >();
	if ( answer && answer.value !== release ) {
		setRelease( answer.value );
	}

	return { release, error: answer?.error };
}

interface Props {
	id: string;
	homeUrl: string;
}

export function ReleasePage( { id, homeUrl }: Props ) {
	const [ page, setPage ] = useState( 1 );
	const { release, error } = useRelease( id, page );
	useRefreshing( !! release?.progress );

	// The link that led here is gone.
	const headingRef = useRef< HTMLHeadingElement >( null );
	const isShown = !! release;
	useEffect( () => headingRef.current?.focus(), [ isShown ] );

	const last = Math.ceil( ( release?.totalPages ?? 0 ) / PAGES_PER_VIEW );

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
								'Only someone who may publish everything in it can date, share or publish it.',
								'draft-blocks'
							) }
					</p>
					<Notices release={ release } />
					<div className="draft-blocks-release__body">
						<Members release={ release } homeUrl={ homeUrl }>
							{ ( last > 1 || page > 1 ) && (
								<Pager
									page={ page }
									last={ last }
									onChange={ setPage }
								/>
							) }
						</Members>
						<History events={ release.history } />
					</div>
				</>
			) }
		</div>
	);
}
