import apiFetch from '@wordpress/api-fetch';
import { createRegistry } from '@wordpress/data';
import { store } from '../store';

function setUp( answer: () => Promise< unknown > ) {
	const server = jest.fn( answer );
	apiFetch.setFetchHandler( server );
	const registry = createRegistry();
	registry.register( store );
	return { registry, server };
}

test( 'the store asks the server for the labels once', async () => {
	const { registry, server } = setUp( async () => ( { tip: 'Tip' } ) );
	expect( registry.select( store ).getLabels() ).toBeNull();

	await registry.resolveSelect( store ).getLabels();

	expect( registry.select( store ).getLabels() ).toEqual( { tip: 'Tip' } );
	expect( server ).toHaveBeenCalledTimes( 1 );
} );

test( 'the store tells when the request has failed', async () => {
	const { registry } = setUp( () => Promise.reject( new Error( 'Down' ) ) );

	await expect( registry.resolveSelect( store ).getLabels() ).rejects.toThrow(
		'Down'
	);

	expect( registry.select( store ).hasResolutionFailed( 'getLabels' ) ).toBe(
		true
	);
} );
