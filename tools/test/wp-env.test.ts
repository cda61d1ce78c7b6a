import path from 'node:path';
import { ROOT } from '../lib/paths';

test( "wp-env's own reader accepts .wp-env.json", async () => {
	// The reader would ask wordpress.org for the latest version.
	const lib = path.dirname( require.resolve( '@wordpress/env' ) );
	jest.doMock( path.join( lib, 'wordpress.js' ), () => ( {
		getLatestWordPressVersion: async () => '6.8',
	} ) );
	const { loadConfig } = jest.requireActual( '@wordpress/env/lib/config' );

	expect( ( await loadConfig( ROOT ) ).env.development ).toMatchObject( {
		phpVersion: '8.1',
		port: 8888,
		mappings: { 'wp-content/plugins/draft-blocks': { path: ROOT } },
	} );
}, 60_000 );
