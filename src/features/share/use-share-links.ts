import { speak } from '@wordpress/a11y';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { toRequestError } from '../../store/request-error';
import apiFetch from '@wordpress/api-fetch';

export interface ShareLink {
	id: string;
	name: string;
	author: string;
	expires_label: string;
	/** Known only for a link that was just made: the server keeps a hash. */
	url?: string;
}

/**
 * Loads, makes and revokes share links. They stay out of the data store, so that other scripts cannot read an address.
 */
export function useShareLinks( subjectPath: string ) {
	const path = `${ subjectPath }/share-links`;
	const [ links, setLinks ] = useState< ShareLink[] >( [] );
	const [ isBusy, setIsBusy ] = useState( true );
	const [ error, setError ] = useState( '' );

	async function attempt( request: () => Promise< void > ) {
		setIsBusy( true );
		setError( '' );
		try {
			await request();
		} catch ( failure ) {
			setError( toRequestError( failure ).message );
		}
		setIsBusy( false );
	}

	useEffect( () => {
		attempt( async () =>
			setLinks( await apiFetch< ShareLink[] >( { path } ) )
		);
	}, [ path ] );

	const create = ( name = '' ) =>
		attempt( async () => {
			setLinks( [
				...links,
				await apiFetch< ShareLink >( {
					path,
					method: 'POST',
					data: { name },
				} ),
			] );
			speak( __( 'Link created.', 'draft-blocks' ) );
		} );

	const revoke = ( id: string ) =>
		attempt( async () => {
			await apiFetch( { path: `${ path }/${ id }`, method: 'DELETE' } );
			setLinks( links.filter( ( link ) => link.id !== id ) );
			speak( __( 'Link revoked.', 'draft-blocks' ) );
		} );

	return { links, isBusy, error, create, revoke };
}
