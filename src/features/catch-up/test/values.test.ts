import apiFetch from '@wordpress/api-fetch';
import '@wordpress/core-data';
import { dispatch, select } from '@wordpress/data';
import { registerDataStore } from '../../../store';
import { catchUpOnValues } from '../values';

test( 'a look for values fetches no record that has none', async () => {
	const paths = [];
	apiFetch.setFetchHandler( async ( { path } ) => {
		paths.push( path.split( '?' )[ 0 ] );
		return [];
	} );
	registerDataStore();

	await catchUpOnValues( { select, dispatch }, [
		[ 'root', 'globalStyles', 9 ],
	] );
	// Core starts its requests on a timer.
	await new Promise( ( done ) => setTimeout( done, 50 ) );

	expect(
		paths.filter( ( path ) => ! path.endsWith( '/releases' ) )
	).toEqual( [ '/draft-blocks/v1/values' ] );
} );
