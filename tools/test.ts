/**
 * `npm test`: sets everything up, then runs every check. `npm test -- phpunit tsc` runs the steps whose names start so.
 */
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { CHECKERS } from './lib/checkers';
import { ARTIFACTS } from './lib/paths';
import { capture, main } from './lib/processes';
import { installRequirements } from './lib/requirements';
import { describeResult, runSteps, type Step } from './lib/steps';

/** The browser tests are split over this many sites, so that the lanes finish close together. */
const SHARDS = 4;

/** Each test file starts afresh, and ends before V8's optimiser pays off. A larger young heap is collected less often. */
const SHORT_RUN = [
	'--max-opt=1',
	'--min-semi-space-size=64',
	'--max-semi-space-size=64',
	'--single-threaded-gc',
];

const tool = ( name: string, ...args: string[] ) => [
	...[ process.execPath, '--import', 'tsx' ],
	...[ `tools/${ name }.ts`, ...args ],
];
const browser = ( ...args: string[] ) =>
	tool( 'test-e2e', '--no-build', ...args );

// The slowest first.
const STEPS: Step[] = [
	{ name: 'phpunit', command: tool( 'test-php' ) },
	...Array.from( { length: SHARDS }, ( _, index ) => ( {
		name: `browser-${ index + 1 }`,
		command: browser( `--shard=${ index + 1 }/${ SHARDS }` ),
	} ) ),
	{ name: 'browser-6.8', command: browser( '--wp=6.8', '--grep=@main' ) },
	{
		name: 'jest',
		command: [
			process.execPath,
			...SHORT_RUN,
			'node_modules/.bin/jest',
			'--runInBand',
		],
	},
	{ name: 'create', command: tool( 'test-create' ) },
	// The oldest WordPress and a network share one run, which saves two minutes.
	{
		name: 'phpunit-6.8-multisite',
		command: tool( 'test-php', '--wp=6.8', '--multisite' ),
	},
	{
		name: 'phpunit-multisite',
		command: tool( 'test-php', '--multisite', '--group=multisite' ),
	},
	{
		name: 'type-tests',
		command: [
			'node_modules/.bin/tsc',
			'--project',
			'tests/tsconfig.types.json',
		],
	},
	...Object.entries( CHECKERS ).map( ( [ name, { check } ] ) => ( {
		name,
		command: check( [] ),
	} ) ),
];

function chooseSteps( prefixes: string[] ): Step[] {
	const matches = ( prefix: string ) =>
		STEPS.filter( ( { name } ) => name.startsWith( prefix ) );
	const unknown = prefixes.find( ( prefix ) => ! matches( prefix ).length );
	if ( unknown ) {
		const names = STEPS.map( ( { name } ) => name ).join( ', ' );
		throw new Error(
			`There is no step "${ unknown }". The steps are ${ names }.`
		);
	}
	return prefixes.length
		? [ ...new Set( prefixes.flatMap( matches ) ) ]
		: STEPS;
}

main( async () => {
	const steps = chooseSteps( process.argv.slice( 2 ) );
	// The set-up mostly waits for the network, and the build needs none of it.
	console.log( 'Building…' );
	await Promise.all( [
		installRequirements(),
		capture( [ 'npm', 'run', 'build' ] ),
	] );

	const results = await runSteps( steps, {
		// Steps wait for their servers, so three fill two cores.
		lanes: Math.max( 3, Math.floor( availableParallelism() / 2 ) ),
		logs: path.join( ARTIFACTS, 'logs' ),
		onStart: ( { name } ) => console.log( `Started ${ name }` ),
		onEnd: ( result ) => {
			const lines = result.output.trim().split( '\n' );
			const shown = result.passed ? lines.slice( -5 ) : lines;
			console.log(
				`\n${ describeResult( result ) }\n${ shown.join( '\n' ) }\n`
			);
		},
	} );

	const failed = results.filter( ( { passed } ) => ! passed ).length;
	console.log( results.map( describeResult ).join( '\n' ) );
	console.log(
		`\nIt took ${ Math.round( process.uptime() ) } s. Each step's output is in artifacts/logs.`
	);
	console.log(
		`Steps: ${ results.length - failed } passed, ${ failed } failed`
	);
	return failed ? 1 : 0;
} );
