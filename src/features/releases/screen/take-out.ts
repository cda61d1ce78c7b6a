/**
 * Takes one change out of a release.
 */
import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import { confirm } from '../../../editor/confirm';
import { editRelease, getReleasePath } from '../requests';
import { DRAFTS_PATH } from '../../overview/requests';
import type { Change, Release } from './types';

/** Makes a request, and gives what to tell the user, if anything. It rejects with the server's error. */
export type Step = () => Promise< Outcome | undefined >;

export interface Outcome {
	message: string;
	undo?: Step;
}

/** So many characters of its text name a change. */
const NAME_LENGTH = 60;

export const isValue = ( { change }: Change ) =>
	change === 'value' || change === 'offline';

/** Names a change outside its row. */
export function nameChange( change: Change ): string {
	const text = isValue( change ) ? '' : change.after || change.before;
	const [ line ] = ( text || change.label ).split( '\n' );

	return [ ...String( line ) ].slice( 0, NAME_LENGTH ).join( '' );
}

function takenOut( change: Change, putBack?: () => Promise< unknown > ) {
	const name = nameChange( change );
	const message = sprintf(
		/* translators: %s: the start of a block's text, a post's title or a value's name. */
		__( '“%s” is no longer in the release.', 'draft-blocks' ),
		name
	);
	const undo = async () => {
		await putBack?.();
		return {
			message: sprintf(
				/* translators: %s: the start of a block's text, or a post's title. */
				__( '“%s” is back in the release.', 'draft-blocks' ),
				name
			),
		};
	};

	return putBack ? { message, undo } : { message };
}

// A block gets a new id whenever its release changes.
const setRelease = ( draft: string | null, release: string | null ) =>
	apiFetch< { id: string } >( {
		path: `${ DRAFTS_PATH }/${ draft }`,
		method: 'PATCH',
		data: { release },
	} );

async function takeOutBlock( release: string, change: Change ) {
	const { id } = await setRelease( change.draft, null );

	return takenOut( change, () => setRelease( id, release ) );
}

async function takeOutPost( release: string, change: Change ) {
	const posts = [ Number( change.source.replace( 'post-', '' ) ) ];
	await editRelease( release, { removePosts: posts } );

	return takenOut( change, () =>
		editRelease( release, { addPosts: posts } )
	);
}

// A block or a post stays a draft outside the release. A value has no such place, so the user is asked first.
async function dropValue( release: string, change: Change ) {
	const isSure = await confirm( {
		title: sprintf(
			/* translators: %s: a value's name, such as "Tagline". */
			__( 'Drop “%s”', 'draft-blocks' ),
			change.label
		),
		sentences: [
			__(
				'The staged value is deleted, and the live one stays as it is.',
				'draft-blocks'
			),
		],
		label: __( 'Drop', 'draft-blocks' ),
	} );
	if ( ! isSure ) {
		return undefined;
	}
	await apiFetch( {
		path: `${ getReleasePath( release ) }/values/${ change.id }`,
		method: 'DELETE',
	} );

	return takenOut( change );
}

/** Gives the way to take a change out, unless it is live or out of reach. */
export function getTakeOut(
	{ id, status }: Release,
	change: Change
): Step | undefined {
	if ( change.draft ) {
		return () => takeOutBlock( id, change );
	}
	if ( status === 'live' ) {
		return undefined;
	}
	if ( isValue( change ) ) {
		return () => dropValue( id, change );
	}

	return change.change === 'post'
		? () => takeOutPost( id, change )
		: undefined;
}
