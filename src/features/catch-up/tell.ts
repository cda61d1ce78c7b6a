/**
 * Says what the editor has caught up on. The notices stay until they are dismissed, as the user may be away.
 */
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import type { Registry } from '../../editor/stores';
import { store } from '../../store/handle';
import type { Value } from '../../store/values';
import { getReleaseName } from '../draft/release-name';

const SWAP_ID = /"id":"(rel-[^"]+)"/g;

function tell( registry: Registry, id: string, sentences: unknown[] ): void {
	void registry
		.dispatch( noticesStore )
		.createInfoNotice( sentences.filter( Boolean ).join( ' ' ), { id } );
}

/** Names the releases that have published a block in some markup, and not in another. */
function nameReleases( registry: Registry, markup: string, other: string ) {
	const releases = Array.from( markup.matchAll( SWAP_ID ) ).flatMap(
		( [ , id = '' ] ) =>
			other.includes( id )
				? []
				: ( registry.select( store ).getSwap( id )?.release ?? [] )
	);
	return [ ...new Set( releases ) ].map( getReleaseName );
}

interface Outcome {
	before: string;
	after: string;
	keptEdits: boolean;
	isSaved: boolean;
}

export function tellCaughtUp( registry: Registry, outcome: Outcome ): void {
	const { before, after, keptEdits, isSaved } = outcome;
	const causes = [
		...nameReleases( registry, before, after ).map( ( name ) =>
			/* translators: %s: a release's name. */
			sprintf( __( 'The release “%s” has ended.', 'draft-blocks' ), name )
		),
		...nameReleases( registry, after, before ).map( ( name ) =>
			sprintf(
				/* translators: %s: a release's name. */
				__( 'The release “%s” has gone live.', 'draft-blocks' ),
				name
			)
		),
	];

	tell( registry, 'draft-blocks/caught-up', [
		causes.join( ' ' ) ||
			__(
				'A scheduled time has passed, or a draft was changed on another screen.',
				'draft-blocks'
			),
		__( 'The editor has been updated to match.', 'draft-blocks' ),
		keptEdits &&
			__(
				'A replaced block had been edited, so it stays as a draft.',
				'draft-blocks'
			),
		! isSaved &&
			__(
				'Your unsaved edits are kept. Those in live blocks reach visitors when you save.',
				'draft-blocks'
			),
	] );
}

/** Names the values that a release has changed in the editor's own fields. */
export function tellValues( registry: Registry, values: Value[] ): void {
	const labels = new Set( values.map( ( { label } ) => label ) );
	if ( labels.size ) {
		tell( registry, 'draft-blocks/values-changed', [
			sprintf(
				/* translators: %s: a list, such as "Title, Tagline". */
				__(
					'A release has started or ended, and changed: %s.',
					'draft-blocks'
				),
				[ ...labels ].join( ', ' )
			),
			__( 'The editor has been updated to match.', 'draft-blocks' ),
		] );
	}
}

/** Says that a post has been published or unpublished as a whole, as a release does. */
export function tellStatus( registry: Registry, isPublished: boolean ): void {
	tell( registry, 'draft-blocks/status-changed', [
		isPublished
			? __(
					'This has been published since you opened it, so your edits reach visitors when you save.',
					'draft-blocks'
				)
			: __(
					'This has been unpublished since you opened it. Saving keeps your edits, and does not publish it again.',
					'draft-blocks'
				),
	] );
}
