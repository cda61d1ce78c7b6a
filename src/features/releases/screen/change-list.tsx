/**
 * Lists what a release changes, by the page or other place that each change is in.
 */
import { ExternalLink, Snackbar, Spinner } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { SINGLE_PRESS } from '../../../editor/single-press';
import type { Page } from '../../../store/fetch-page';
import { toRequestError } from '../../../store/request-error';
import { LoadError } from '../../overview/load-error';
import { store } from '../../overview/store';
import {
	ActionModal,
	APPROVE,
	canPreview,
	getPreviewUrl,
	isOffered,
} from './actions';
import type { ListedChange } from './change-facts';
import { ChangeRow } from './change-row';
import { Pager } from './pager';
import { CHANGES_PER_PAGE, releaseStore } from './store';
import { getTakeOut, type Outcome, type Step } from './take-out';
import type { Change, Release } from './types';

function useChanges( id: string, page: number ) {
	const answer = useSelect(
		( select ) => {
			const { getChanges, getReleasesVersion } = select( releaseStore );
			return getChanges( id, page, getReleasesVersion() );
		},
		[ id, page ]
	);
	// The changes that are shown stay until the next ones arrive.
	const [ list, setList ] = useState< Page< Change > >();
	if ( answer?.value && answer.value !== list ) {
		setList( answer.value );
	}

	return { list, error: answer?.error };
}

/** Takes changes out and puts them back, one request at a time. */
function useSteps() {
	const { refreshDrafts } = useDispatch( store );
	const [ outcome, setOutcome ] = useState< Outcome >();
	const isBusyRef = useRef( false );

	async function run( step: Step ) {
		if ( ! isBusyRef.current ) {
			isBusyRef.current = true;
			setOutcome( await step().catch( toRequestError ) );
			isBusyRef.current = false;
			refreshDrafts();
		}
	}

	return { outcome, run, dismiss: () => setOutcome( undefined ) };
}

interface PlaceProps {
	release: Release;
	/** Any of the changes in it. */
	change: Change;
	children: ReactNode;
}

function Place( { release, change, children }: PlaceProps ) {
	const { title, typeLabel, edited, url } = change;
	const facts = [
		typeLabel !== title && typeLabel,
		edited && __( 'Changed since it was approved', 'draft-blocks' ),
	];

	return (
		<div className="draft-blocks-release__page">
			<div>
				<h4>
					<bdi>{ title }</bdi>{ ' ' }
					<span className="draft-blocks-overview__note">
						{ facts.filter( Boolean ).join( ' · ' ) }
					</span>
				</h4>
				{ url && canPreview( release ) && (
					<ExternalLink href={ getPreviewUrl( url, release.id ) }>
						{ __( 'Preview page', 'draft-blocks' ) }
					</ExternalLink>
				) }
				{ url && ! canPreview( release ) && (
					<ExternalLink href={ url }>
						{ __( 'View page', 'draft-blocks' ) }
					</ExternalLink>
				) }
			</div>
			<ul>{ children }</ul>
		</div>
	);
}

function describeMissing( { count, canManage }: Release, listed: number ) {
	if ( listed < count && ! canManage ) {
		return __(
			'Changes that you may not edit are not listed.',
			'draft-blocks'
		);
	}

	return (
		listed === 0 &&
		__(
			'Nothing yet. Edit a page and choose “Save for later”, or tick drafts on the Drafts tab.',
			'draft-blocks'
		)
	);
}

export function ChangeList( { release }: { release: Release } ) {
	const [ page, setPage ] = useState( 1 );
	const [ isApproving, setIsApproving ] = useState( false );
	const { list, error } = useChanges( release.id, page );
	const { outcome, run, dismiss } = useSteps();
	const changes = ( list?.items ?? [] ).map( ( change, index ) => ( {
		...change,
		position: ( page - 1 ) * CHANGES_PER_PAGE + index,
	} ) );
	const missing = list && describeMissing( release, list.totalItems );

	// The control that was used is about to go, and would take the focus with it.
	const headingRef = useRef< HTMLHeadingElement >( null );
	const keepFocus = () =>
		headingRef.current?.focus( { preventScroll: true } );

	function approve() {
		keepFocus();
		setIsApproving( true );
	}

	const onStep = ( step: Step ) => () => {
		keepFocus();
		void run( step );
	};

	function renderRow( change: ListedChange ) {
		const takeOut = getTakeOut( release, change );

		return (
			<ChangeRow
				key={ change.id }
				change={ change }
				previewUrl={
					change.url && getPreviewUrl( change.url, release.id )
				}
				onApprove={
					isOffered( APPROVE, release ) ? approve : undefined
				}
				onTakeOut={ takeOut && onStep( takeOut ) }
			/>
		);
	}

	const undo = outcome?.undo && {
		label: __( 'Undo', 'draft-blocks' ),
		onClick: onStep( outcome.undo ),
	};
	const firsts = changes.filter(
		( { source }, index ) => source !== changes[ index - 1 ]?.source
	);

	return (
		<section className="draft-blocks-release__members">
			<h3 ref={ headingRef } tabIndex={ -1 }>
				{ __( 'Changes', 'draft-blocks' ) }
			</h3>
			{ outcome && (
				<Snackbar
					className="draft-blocks-release__snackbar"
					explicitDismiss
					actions={ undo ? [ undo ] : [] }
					listRef={ headingRef }
					onRemove={ dismiss }
				>
					{ outcome.message }
				</Snackbar>
			) }
			{ error && <LoadError error={ error } /> }
			{ ! list && ! error && <Spinner /> }
			{ missing && <p>{ missing }</p> }
			<div { ...SINGLE_PRESS }>
				{ firsts.map( ( first ) => (
					<Place
						key={ first.source }
						release={ release }
						change={ first }
					>
						{ changes
							.filter( ( { source } ) => source === first.source )
							.map( renderRow ) }
					</Place>
				) ) }
			</div>
			<Pager
				page={ page }
				last={ list?.totalPages ?? 1 }
				onChange={ ( next ) => {
					setPage( next );
					headingRef.current?.focus();
				} }
			/>
			{ isApproving && (
				<ActionModal
					action={ APPROVE }
					release={ release }
					onClose={ () => setIsApproving( false ) }
				/>
			) }
		</section>
	);
}
