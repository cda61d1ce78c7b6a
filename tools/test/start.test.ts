import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { ROOT } from '../lib/paths';

/** The addresses that listen on a port, as Linux writes them. */
function listeners( port: string ): string[] {
	const hex = Number( port ).toString( 16 ).toUpperCase().padStart( 4, '0' );
	const listening = new RegExp( `: (\\w+):${ hex } \\S+ 0A `, 'g' );
	return [ '/proc/net/tcp', '/proc/net/tcp6' ]
		.filter( ( table ) => existsSync( table ) )
		.flatMap( ( table ) => [
			...readFileSync( table, 'utf8' ).matchAll( listening ),
		] )
		.map( ( match ) => String( match[ 1 ] ) );
}

test( 'npm start serves the demo on 127.0.0.1 only, and leaves nothing behind', async () => {
	const start = spawn( 'npm', [ 'start', '--', '--no-build' ], {
		cwd: ROOT,
		detached: true,
	} );
	const closed = once( start, 'close' );
	let output = '';
	const ready = new Promise< void >( ( resolve ) => {
		for ( const stream of [ start.stdout, start.stderr ] ) {
			stream.on( 'data', ( chunk ) => {
				output += chunk;
				if ( output.includes( 'Ctrl+C' ) ) {
					resolve();
				}
			} );
		}
	} );
	const printed = ( label: string ) =>
		new RegExp( `${ label } +(\\S+)` ).exec( output )?.[ 1 ] ?? '';

	try {
		await Promise.race( [ ready, closed ] );
		expect( output ).toContain( 'admin / password' );
		const url = new URL( printed( 'Demo page' ) );
		expect( url.hostname ).toBe( '127.0.0.1' );
		if ( process.platform === 'linux' ) {
			expect( listeners( url.port ) ).toEqual( [ '0100007F' ] );
		}

		const page = await ( await fetch( url ) ).text();
		expect( page ).toMatch( /Fresh flowers.*40€.*Delivery takes.*cactus/s );
		expect( page ).not.toMatch(
			/weekend sale|29€|armful-sale|free vase|hibiscus|Free delivery|>Offers</
		);
		expect( page ).not.toContain( 'wpadminbar' );
		expect( readFileSync( printed( 'PHP log' ), 'utf8' ) ).toBe( '' );
	} finally {
		if ( start.pid && start.exitCode === null ) {
			// To the whole group, as Ctrl+C does.
			process.kill( -start.pid, 'SIGINT' );
		}
		await closed;
	}
	expect( existsSync( printed( 'PHP log' ) ) ).toBe( false );
}, 240_000 );
