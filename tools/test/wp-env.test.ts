import { execFileSync } from 'node:child_process';
import { ROOT } from '../lib/paths';

test( "wp-env's own reader accepts .wp-env.json", () => {
	// It would ask wordpress.org for the latest version unless it is given a core.
	const env = { ...process.env, WP_ENV_CORE: ROOT };
	const script = `require( '@wordpress/env/lib/config' ).loadConfig( process.cwd() )
		.then( ( config ) => console.log( JSON.stringify( config.env.development ) ) )`;
	const output = execFileSync( process.execPath, [ '-e', script ], { cwd: ROOT, env, encoding: 'utf8' } );

	expect( JSON.parse( output ) ).toMatchObject( {
		phpVersion: '8.1',
		port: 8888,
		mappings: { 'wp-content/plugins/draft-blocks': { path: ROOT } },
	} );
}, 60_000 );
