/**
 * Counts the processor's instructions, which a busy machine does not change. Timing cannot tell one percent.
 */
import assert from 'node:assert';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../lib/paths';
import { capture, findProgram } from '../lib/processes';
import type { Site } from '../site';
import { measure, type Visit } from './site';

function describeRequest( site: Site, { client, address }: Visit ): string {
	const url = new URL( address, site.url );
	return JSON.stringify( {
		cookies: client.cookies.join( '&' ),
		server: {
			DOCUMENT_ROOT: site.folder,
			HTTP_HOST: url.host,
			HTTP_X_WP_NONCE: client.nonce,
			SERVER_NAME: url.hostname,
			SERVER_PROTOCOL: 'HTTP/1.1',
			REQUEST_METHOD: 'GET',
			REQUEST_URI: url.pathname + url.search,
			QUERY_STRING: url.search.slice( 1 ),
			PHP_SELF: url.pathname.endsWith( '.php' )
				? url.pathname
				: '/index.php',
		},
	} );
}

/**
 * Counts what each request costs once PHP's caches are warm. One process makes them all twice, and the second counts.
 *
 * @param site   The benchmark's site.
 * @param visits The requests.
 * @return Millions of instructions for each.
 */
export async function countInstructions(
	site: Site,
	visits: Visit[]
): Promise< number[] > {
	assert(
		findProgram( 'valgrind' ) && findProgram( 'php-cgi' ),
		'Counting instructions needs valgrind and php-cgi. On Debian: sudo apt-get install valgrind php-cgi'
	);
	// A first visit creates a menu and fills transients.
	for ( const { client, address } of visits ) {
		await measure( client, 'request', address );
	}
	const requests = temporaryFolder( 'requests' );
	const report = path.join( temporaryFolder( 'instructions' ), 'report' );
	for ( const [ index, visit ] of [ ...visits, ...visits ].entries() ) {
		writeFileSync(
			path.join( requests, String( 1000 + index ) ),
			describeRequest( site, visit )
		);
	}

	const output = await capture(
		[
			...[
				'valgrind',
				'--tool=callgrind',
				'--dump-after=php_request_shutdown',
			],
			`--callgrind-out-file=${ report }`,
			...[
				'php-cgi',
				'-d',
				'opcache.jit=off',
				'-d',
				'memory_limit=512M',
			],
			...[
				'-d',
				'max_execution_time=0',
				'-d',
				'opcache.file_update_protection=0',
			],
			// Under Valgrind a request takes seconds, and would look at every file's date again.
			...[ '-d', 'opcache.validate_timestamps=0' ],
			...[ '-T', String( 2 * visits.length ) ],
			path.join( __dirname, 'cgi.php' ),
		],
		{ env: { BENCH_REQUESTS: requests } }
	);
	assert( output.includes( 'Section 1.' ), 'No page was rendered.' );
	assert.doesNotMatch( output, /^Status: /m );

	return visits.map( ( _, index ) => {
		const dump = readFileSync(
			`${ report }.${ visits.length + index + 1 }`,
			'utf8'
		);
		return Number( dump.match( /^summary: (\d+)/m )?.[ 1 ] ) / 1e6;
	} );
}
