import apiFetch from '@wordpress/api-fetch';
import { resolveSelect, select } from '@wordpress/data';
import { store } from '../handle';
import { storeHandle, type Slice } from '../slice';
import { registerDataStore } from '..';

const extraSlice = {
	reducers: { answer: () => 42 },
	actions: {},
	selectors: { getAnswer: ( state: { answer: number } ) => state.answer },
} satisfies Slice;

const requests: string[] = [];

beforeAll( () => {
	registerDataStore( extraSlice );
	apiFetch.setFetchHandler( async ( { path = '' } ) => {
		const name = /options\/([^?]*)/.exec( path )?.[ 1 ] ?? '';
		requests.push( name );
		if ( name.startsWith( 'secret' ) ) {
			throw { code: 'not_allowed', message: 'No.', data: {} };
		}
		return { name, value: `Value of ${ name }` };
	} );
} );

it( 'keeps a value for each name, and asks once', async () => {
	expect( select( store ).getOption( 'constructor' ) ).toBeUndefined();
	expect( select( store ).isOptionLoading( 'constructor' ) ).toBe( true );

	await resolveSelect( store ).getOption( 'constructor' );
	await resolveSelect( store ).getOption( 'a/b' );

	expect( select( store ).getOption( 'constructor' ) ).toBe(
		'Value of constructor'
	);
	expect( select( store ).isOptionLoading( 'constructor' ) ).toBe( false );
	expect( requests ).toEqual( [ 'constructor', 'a%2Fb' ] );
} );

it( 'keeps an error for the name that failed', async () => {
	expect(
		await resolveSelect( store ).getOption( 'secret' )
	).toBeUndefined();
	await resolveSelect( store ).getOption( 'home' );

	expect( select( store ).getOptionError( 'secret' ) ).toEqual( {
		code: 'not_allowed',
		message: 'No.',
	} );
	expect( select( store ).isOptionLoading( 'secret' ) ).toBe( false );
	expect( select( store ).getOptionError( 'home' ) ).toBeUndefined();
} );

it( 'takes in an extra slice', () => {
	expect( select( storeHandle< typeof extraSlice >() ).getAnswer() ).toBe(
		42
	);
} );
