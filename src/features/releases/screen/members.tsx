/**
 * Lists a release's members by the post or widget that they are in.
 */
import { speak } from '@wordpress/a11y';
import apiFetch from '@wordpress/api-fetch';
import { Button, ExternalLink, Notice } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type { ReactNode } from 'react';
import { editRelease } from '../requests';
import { toRequestError } from '../../../store/request-error';
import { excerptOf, STATE_LABELS } from '../../overview/cells';
import { DRAFTS_PATH } from '../../overview/requests';
import { store } from '../../overview/store';
import { canPreview, getPreviewUrl } from './actions';
import type { Member, MemberPage, ReleaseWithPages } from './types';

type TakeOut = ( request: () => Promise< unknown > ) => void;

const CHANGE_LABELS: Record< Member[ 'change' ], string > = {
	add: STATE_LABELS.draft,
	replace: STATE_LABELS.staged,
	remove: STATE_LABELS.removal,
};

const DONE_LABELS: Record< Member[ 'change' ], string > = {
	add: __( 'Added', 'draft-blocks' ),
	replace: __( 'Changed', 'draft-blocks' ),
	remove: __( 'Hidden', 'draft-blocks' ),
};

/** The argument that finds a post by its ID, for the types that are known to have a page. */
const ID_ARGUMENTS: Record< string, string > = { page: 'page_id', post: 'p' };

interface RowProps {
	name: string;
	note: string;
	editUrl: string | null;
	onTakeOut: ( () => void ) | undefined;
}

function Row( { name, note, editUrl, onTakeOut }: RowProps ) {
	return (
		<li>
			<span className="draft-blocks-overview__lines">
				{ editUrl ? <a href={ editUrl }>{ name }</a> : name }
				<span className="draft-blocks-overview__note">{ note }</span>
			</span>
			{ onTakeOut && (
				<Button
					size="compact"
					variant="tertiary"
					aria-label={ sprintf(
						/* translators: %s: the start of a block's text, or a post's title. */
						__( 'Take out “%s”', 'draft-blocks' ),
						name
					) }
					onClick={ onTakeOut }
				>
					{ __( 'Take out', 'draft-blocks' ) }
				</Button>
			) }
		</li>
	);
}

interface PageProps {
	release: ReleaseWithPages;
	page: MemberPage;
	homeUrl: string;
	takeOut: TakeOut;
}

function PageMembers( { release, page, homeUrl, takeOut }: PageProps ) {
	const { post, title } = page;
	const idArgument = ID_ARGUMENTS[ page.type ];
	const leavePost = () =>
		editRelease( release.id, { removePosts: [ Number( post ) ] } );
	const leaveBlock = ( id: string ) =>
		apiFetch( {
			path: `${ DRAFTS_PATH }/${ id }`,
			method: 'PATCH',
			data: { release: null },
		} );

	return (
		<div className="draft-blocks-release__page">
			<div>
				<h4>
					<bdi>{ title }</bdi>{ ' ' }
					<span className="draft-blocks-overview__note">
						{ page.typeLabel }
						{ page.edited &&
							` · ${ __( 'Changed since it was approved', 'draft-blocks' ) }` }
					</span>
				</h4>
				{ idArgument && page.editUrl && canPreview( release ) && (
					<ExternalLink
						href={ getPreviewUrl(
							addQueryArgs( homeUrl, { [ idArgument ]: post } ),
							release.id
						) }
					>
						{ __( 'Preview page', 'draft-blocks' ) }
					</ExternalLink>
				) }
			</div>
			<ul>
				{ page.whole && (
					<Row
						name={ title }
						note={ __( 'Published as a whole', 'draft-blocks' ) }
						editUrl={ page.editUrl }
						onTakeOut={
							release.status === 'live'
								? undefined
								: () => takeOut( leavePost )
						}
					/>
				) }
				{ page.members.map( ( { id, ...member }, index ) => (
					<Row
						key={ id ?? index }
						name={ excerptOf( member ) }
						note={ `${ member.blockTitle } · ${ ( id ? CHANGE_LABELS : DONE_LABELS )[ member.change ] }` }
						editUrl={ member.editUrl }
						onTakeOut={
							id
								? () => takeOut( () => leaveBlock( id ) )
								: undefined
						}
					/>
				) ) }
			</ul>
		</div>
	);
}

interface Props {
	release: ReleaseWithPages;
	homeUrl: string;
	/** Goes below the list. */
	children: ReactNode;
}

export function Members( { release, homeUrl, children }: Props ) {
	const { refreshDrafts } = useDispatch( store );
	const [ error, setError ] = useState( '' );
	const headingRef = useRef< HTMLHeadingElement >( null );

	const takeOut: TakeOut = async ( request ) => {
		// The row is about to go, and would take the focus with it.
		headingRef.current?.focus();
		setError( '' );
		try {
			await request();
			speak( __( 'Taken out of the release.', 'draft-blocks' ) );
		} catch ( reason ) {
			setError( toRequestError( reason ).message );
		}
		refreshDrafts();
	};

	return (
		<section className="draft-blocks-release__members">
			<h3 ref={ headingRef } tabIndex={ -1 }>
				{ __( 'In this release', 'draft-blocks' ) }
			</h3>
			{ error && (
				<Notice status="error" onRemove={ () => setError( '' ) }>
					{ error }
				</Notice>
			) }
			{ release.pages.map( ( page ) => (
				<PageMembers
					key={ page.source }
					{ ...{ release, page, homeUrl, takeOut } }
				/>
			) ) }
			{ release.totalPages === 0 && (
				<p>
					{ release.count
						? __(
								'You may not edit anything in this release, so it is not listed.',
								'draft-blocks'
							)
						: __(
								'Nothing yet. Select a draft in the editor and choose “Add to a release”, or tick drafts on the Drafts tab.',
								'draft-blocks'
							) }
				</p>
			) }
			{ children }
		</section>
	);
}
