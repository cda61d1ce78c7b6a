/**
 * Says what publishing or reverting a release will change, and asks. It closes at once; the screen shows the progress.
 */
import apiFetch from '@wordpress/api-fetch';
import { Notice, Spinner } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { ConfirmButtons } from '../../../editor/confirm-buttons';
import { now, readDate } from '../../../model/dates';
import { describeRelease, formatDate } from '../describe';
import { getReleasePath } from '../requests';
import { toRequestError } from '../../../store/request-error';
import { describeChanges } from './describe-changes';
import { ProblemList } from './problems';
import type { DialogProps } from './request-form';
import { releaseStore } from './store';
import type { DryRun, RunAction } from './types';

function useDryRun( id: string, action: RunAction ) {
	const [ result, setResult ] = useState< {
		dryRun?: DryRun;
		error?: string;
	} >( {} );

	useEffect( () => {
		apiFetch< DryRun >( {
			path: `${ getReleasePath( id ) }/${ action }`,
			method: 'POST',
			data: { dryRun: true },
		} ).then(
			( dryRun ) => setResult( { dryRun } ),
			( reason: unknown ) =>
				setResult( { error: toRequestError( reason ).message } )
		);
	}, [ id, action ] );

	return result;
}

function describeAfterwards( action: RunAction, release: DryRun ): string[] {
	const { publishAt, revertAt } = release;
	if ( action === 'revert' ) {
		return [
			__(
				'Edits to its blocks leave the page with them, and are kept for when the release runs again. Other edits stay live.',
				'draft-blocks'
			),
			__(
				'Its dates no longer apply. It runs again only if you publish it or set new dates.',
				'draft-blocks'
			),
		];
	}
	// The server drops an end that has passed.
	const isToCome = ( date: string | null ) =>
		( readDate( date ) ?? 0 ) > now();
	const whileLive = describeRelease( {
		status: 'live',
		publishAt: null,
		revertAt: isToCome( revertAt ) ? revertAt : null,
	} );
	const lostStart = sprintf(
		/* translators: %s: a date and time. */
		__(
			'This replaces its start on %s. If you revert it before then, set its dates again.',
			'draft-blocks'
		),
		formatDate( publishAt )
	);

	return release.status === 'scheduled' && isToCome( publishAt )
		? [ whileLive, lostStart ]
		: [ whileLive ];
}

function Forecast( { action, dryRun }: { action: RunAction; dryRun: DryRun } ) {
	const lines = describeChanges( action, dryRun.changes );
	if ( ! lines.length ) {
		return (
			<p>{ __( 'Nothing will change for visitors.', 'draft-blocks' ) }</p>
		);
	}

	return (
		<>
			<p>{ __( 'Visitors see all of this at once:', 'draft-blocks' ) }</p>
			<ul className="draft-blocks-overview__list">
				{ lines.map( ( line ) => (
					<li key={ line }>{ line }</li>
				) ) }
			</ul>
			{ describeAfterwards( action, dryRun ).map( ( sentence ) => (
				<p key={ sentence }>{ sentence }</p>
			) ) }
		</>
	);
}

function RunDialog( props: DialogProps & { action: RunAction } ) {
	const { release, action, onClose } = props;
	const { startReleaseRun } = useDispatch( releaseStore );
	const { dryRun, error } = useDryRun( release.id, action );
	const problems = dryRun?.problems ?? [];
	const isPublishing = action === 'publish';
	const obstacles = problems.filter( ( { blocking } ) => blocking );
	// A revert goes ahead with the members that it can put back.
	const isBlocked = isPublishing && obstacles.length > 0;
	const warning = isPublishing
		? __( 'The release can go live, but note this:', 'draft-blocks' )
		: __( 'This cannot be put back as it was:', 'draft-blocks' );

	return (
		<div className="draft-blocks-overview__form">
			<p>
				<strong>
					{ isPublishing
						? sprintf(
								/* translators: %s: a release's name. */
								__( 'Publish “%s” now?', 'draft-blocks' ),
								release.name
							)
						: sprintf(
								/* translators: %s: a release's name. */
								__( 'Revert “%s” now?', 'draft-blocks' ),
								release.name
							) }
				</strong>
			</p>
			<div className="draft-blocks-overview__form" role="status">
				{ ! dryRun && ! error && (
					<p>
						<Spinner />
						{ __(
							'Working out what will change…',
							'draft-blocks'
						) }
					</p>
				) }
				{ dryRun && ! isBlocked && (
					<Forecast action={ action } dryRun={ dryRun } />
				) }
			</div>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			{ problems.length > 0 && (
				<Notice
					status={ isBlocked ? 'error' : 'warning' }
					isDismissible={ false }
				>
					{ isBlocked
						? __(
								'A release goes live as a whole or not at all. Deal with this first:',
								'draft-blocks'
							)
						: warning }
					<ProblemList
						problems={ isBlocked ? obstacles : problems }
					/>
				</Notice>
			) }
			<ConfirmButtons
				label={
					isPublishing
						? __( 'Publish', 'draft-blocks' )
						: __( 'Revert', 'draft-blocks' )
				}
				canConfirm={ !! dryRun && ! isBlocked }
				onCancel={ onClose }
				onConfirm={ () => {
					onClose();
					void startReleaseRun( release, action );
				} }
			/>
		</div>
	);
}

export function PublishDialog( props: DialogProps ) {
	return <RunDialog { ...props } action="publish" />;
}

export function RevertDialog( props: DialogProps ) {
	return <RunDialog { ...props } action="revert" />;
}
