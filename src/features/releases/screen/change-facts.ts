import { __, _x, sprintf } from '@wordpress/i18n';
import type { Change } from './types';

const CHANGE_LABELS: Record< Change[ 'change' ], string > = {
	add: __( 'Added', 'draft-blocks' ),
	replace: __( 'Changed', 'draft-blocks' ),
	remove: __( 'Removed', 'draft-blocks' ),
	post: __( 'Published as a whole', 'draft-blocks' ),
	offline: __( 'Taken offline', 'draft-blocks' ),
	value: __( 'Changed', 'draft-blocks' ),
};

/** Gives the words before and after a change's old and new version, on the release's page and in its preview. */
export function describeChange( { context, label, change }: Change ) {
	const facts = [ context && label, CHANGE_LABELS[ change ] ];

	return {
		name: sprintf(
			/* translators: %s: a heading, or the name of a block or setting. Its old and new version follow. */
			_x( '%s:', 'a change of a release', 'draft-blocks' ),
			context ?? label
		),
		facts: facts.filter( Boolean ).join( ' · ' ),
	};
}

/** What a release takes away can be seen only before it. */
export const viewOf = ( { change }: Change ) =>
	change === 'remove' || change === 'offline' ? 'before' : 'after';

/** A change with its index in the whole list. */
export interface ListedChange extends Change {
	position: number;
}

/** Names a change in an address. Its position tells the preview which page of the list to ask for. */
export const writeFragment = ( { id, position }: ListedChange ) =>
	`#${ id }@${ position }`;

export function readFragment( hash: string ) {
	const [ , id = '', position = 0 ] = /^#(.+)@(\d+)$/.exec( hash ) ?? [];

	return { id, position: Number( position ) };
}

/** Gives the address of a change's place, from that of its page in the release's preview. */
export function addressOf( change: ListedChange, previewUrl: string ): string {
	const url = new URL( previewUrl, window.location.href );
	if ( viewOf( change ) === 'before' ) {
		url.searchParams.set( 'draft-blocks-before', '1' );
	}
	url.hash = writeFragment( change );

	return url.href;
}
