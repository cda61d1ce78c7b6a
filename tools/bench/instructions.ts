/**
 * Counts the processor's instructions, which a busy machine does not change. Timing cannot tell one percent.
 */
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../lib/paths';
import { capture, findProgram } from '../lib/processes';
import type { Site } from '../site';

/**
 * Counts what one more request costs, or one more rendering of its post, once PHP's caches are warm. That is the
 * difference between a process that does it three times and one that does it twice.
 *
 * @param site    The benchmark's site.
 * @param plugin  Whether the plugin is on.
 * @param task    What is repeated.
 * @param address The page.
 * @return Millions of instructions.
 */
export async function countInstructions(
	site: Site,
	plugin: 'on' | 'off' | 'empty',
	task: 'request' | 'render',
	address: string
): Promise< number > {
	assert(
		findProgram( 'valgrind' ) && findProgram( 'php-cgi' ),
		'Counting instructions needs valgrind and php-cgi. On Debian: sudo apt-get install valgrind php-cgi'
	);
	// A first visit creates a menu and fills transients, which must not count for either process.
	await ( await fetch( address ) ).text();
	const folder = temporaryFolder( 'instructions' );
	const count = async ( times: number ) => {
		const report = path.join( folder, String( times ) );
		const page = await capture(
			[
				...[ 'valgrind', '--tool=cachegrind', '--cache-sim=no' ],
				`--cachegrind-out-file=${ report }`,
				...[ 'php-cgi', '-d', 'opcache.jit=off' ],
				...[ '-d', 'opcache.file_update_protection=0' ],
				// Under Valgrind a request takes seconds, and would look at every file's date again.
				...[ '-d', 'opcache.validate_timestamps=0' ],
				...[ '-T', String( task === 'request' ? times : 1 ) ],
				path.join( __dirname, 'cgi.php' ),
			],
			{
				env: {
					BENCH_FOLDER: site.folder,
					BENCH_ADDRESS: address,
					BENCH_PLUGIN: plugin,
					BENCH_RENDERINGS: task === 'render' ? String( times ) : '',
				},
			}
		);
		assert( page.includes( 'Section 1' ), 'The page was not rendered.' );
		return Number(
			readFileSync( report, 'utf8' ).match( /^summary: (\d+)/m )?.[ 1 ]
		);
	};
	return ( ( await count( 3 ) ) - ( await count( 2 ) ) ) / 1e6;
}
