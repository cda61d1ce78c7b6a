/**
 * Lists the document's drafts and schedules.
 */
import { Button } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { getLabel } from '../draft/label';
import { lazyOrNotify, notifyLoadFailure } from '../../editor/lazy-or-notify';
import { getBlockTitle, toMarkup } from '../../editor/markup';
import {
	dispatchBlocks,
	selectBlocks,
	type Registry,
	type Select,
} from '../../editor/stores';
import { useSettled } from '../../editor/use-settled';
import type { Block } from '../../model/blocks';
import { store } from '../../store/handle';
import { toText } from '../staging/block-text';
import { withMembership } from '../releases/editor/load';
import { canJoinRelease } from '../releases/editor/can-join';
import { findListed } from './listed';
import { choosePostRelease, usePublishableStatus } from './release-row';
import { SINGLE_PRESS } from '../../editor/single-press';
import { isDraft, isStagedChange, readFields } from '../../model/fields';
import { getDraftParent } from '../draft/selectors';

const EXCERPT_LENGTH = 200;

const ReleaseLinks = lazyOrNotify(
	async () =>
		(
			await import(
				/* webpackChunkName: "release-links" */ '../releases/editor/release-links'
			)
		).ReleaseLinks
);

const loadValues = () =>
	import( /* webpackChunkName: "values" */ '../values/lazy' );

const ValueList = lazyOrNotify( async () => ( await loadValues() ).ValueList );

const takeOffline = () =>
	loadValues().then(
		( { showOfflineDialog } ) => showOfflineDialog(),
		notifyLoadFailure
	);

// Core keeps a block's object until the block changes.
const excerpts = new WeakMap< Block, string >();

function excerptOf( block: Block ): string {
	const excerpt =
		excerpts.get( block ) ??
		toText( toMarkup( block ) ).slice( 0, EXCERPT_LENGTH );
	excerpts.set( block, excerpt );
	return excerpt;
}

// A plain draft inside another draft was hidden within that version, so the buttons for all drafts leave it hidden.
function isPending( select: Select, { clientId, attributes }: Block ): boolean {
	const isHiddenWithin =
		isDraft( attributes ) &&
		! isStagedChange( attributes ) &&
		getDraftParent( select, clientId );

	return ! isHiddenWithin && canJoinRelease( select, clientId );
}

function findPending( registry: Registry ): string[] {
	return listRows( registry ).flatMap( ( row ) =>
		row.isPending ? row.clientId : []
	);
}

function listRows( { select }: Registry ) {
	const tree = selectBlocks( select );

	return findListed( select )
		.flatMap( ( clientId ) => tree.getBlock( clientId ) ?? [] )
		.map( ( block ) => ( {
			clientId: block.clientId,
			title: getBlockTitle( block.name ),
			excerpt: excerptOf( block ),
			label: getLabel( block.attributes ),
			isPending: isPending( select, block ),
			release: readFields( block.attributes ).release,
		} ) );
}

// The list is shown as the editor loads, and most visits publish nothing from it.
async function publishAll( registry: Registry ) {
	const publishing = await import(
		/* webpackChunkName: "publish" */ '../staging/publish'
	).catch( notifyLoadFailure );

	await publishing?.publishBlocks( registry, findPending( registry ) );
}

function addAllToRelease( registry: Registry ) {
	return withMembership( registry, ( { chooseRelease } ) =>
		chooseRelease( registry, findPending( registry ) )
	);
}

export function List() {
	const registry = useRegistry();
	const rows = useSettled( listRows );
	const values = useSelect( ( select ) => select( store ).getValues(), [] );
	const releases = [ ...rows, ...values ].flatMap(
		( { release } ) => release ?? []
	);
	const status = usePublishableStatus();
	const isPublished = status === 'publish';

	return (
		<div className="draft-blocks-drafts" { ...SINGLE_PRESS }>
			{ !! releases.length && <ReleaseLinks ids={ releases } /> }
			{ !! values.length && <ValueList values={ values } /> }
			{ !! rows.length && (
				<ul>
					{ rows.map( ( { clientId, title, excerpt, label } ) => (
						<li key={ clientId }>
							<Button
								__next40pxDefaultSize
								onClick={ () =>
									dispatchBlocks( registry ).selectBlock(
										clientId
									)
								}
							>
								<strong>{ title }</strong>{ ' ' }
								<span className="draft-blocks-drafts__excerpt">
									{ excerpt }
								</span>{ ' ' }
								<small>{ label }</small>
							</Button>
						</li>
					) ) }
				</ul>
			) }
			{ ! rows.length && ! values.length && (
				<p>{ __( 'No drafts or schedules here.', 'draft-blocks' ) }</p>
			) }
			{ /* It stays when the list empties, so that focus is not lost. */ }
			<Button
				__next40pxDefaultSize
				variant="secondary"
				accessibleWhenDisabled
				disabled={ ! rows.some( ( row ) => row.isPending ) }
				onClick={ () => publishAll( registry ) }
			>
				{ __( 'Publish all drafts', 'draft-blocks' ) }
			</Button>
			<p className="draft-blocks-drafts__help">
				{ __(
					'This includes staged changes and removals, scheduled drafts and those in a release, but not drafts inside a draft. Whatever you do in the editor takes effect when you save.',
					'draft-blocks'
				) }
			</p>
			{ rows.some( ( row ) => row.isPending ) && (
				<Button
					__next40pxDefaultSize
					className="draft-blocks-drafts__release"
					variant="secondary"
					onClick={ () => addAllToRelease( registry ) }
				>
					{ __( 'Add all drafts to a release', 'draft-blocks' ) }
				</Button>
			) }
			{ /draft|pending|publish/.test( status ) && (
				<Button
					__next40pxDefaultSize
					className="draft-blocks-drafts__release"
					variant="secondary"
					onClick={ isPublished ? takeOffline : choosePostRelease }
				>
					{ isPublished
						? __( 'Take offline with a release', 'draft-blocks' )
						: __( 'Publish with a release', 'draft-blocks' ) }
				</Button>
			) }
		</div>
	);
}
