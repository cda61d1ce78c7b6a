/**
 * Measures the overview's list against core's list of posts, a rebuild's memory, and what the index adds to a save.
 *
 * Usage: npx tsx tools/bench/overview.ts [--wp=6.8] [--posts=10000,100000] [--rounds=15]
 */
import path from 'node:path';
import { takeOption } from '../lib/arguments';
import { capture, main } from '../lib/processes';
import { createSite } from '../site';

type Comparisons = Record< string, { ours: number; base: number }[] >;

interface Rebuild {
	seconds: number;
	rows: number;
	held: number;
	peak: number;
}

function quantile( values: number[], share: number ): number {
	const sorted = [ ...values ].sort( ( a, b ) => a - b );
	return sorted[ Math.round( share * ( sorted.length - 1 ) ) ] ?? NaN;
}

// Prints the median of the rounds' ratios with its quartiles, and tells whether all medians meet the target.
function report( comparisons: Comparisons, target = Infinity ): boolean {
	const medians = Object.entries( comparisons ).map( ( [ name, rounds ] ) => {
		const ratios = rounds.map( ( { ours, base } ) => ours / base );
		const ratio = ( share: number ) =>
			quantile( ratios, share ).toFixed( 2 );
		const time = ( side: 'ours' | 'base' ) =>
			quantile(
				rounds.map( ( round ) => round[ side ] ),
				0.5
			).toFixed( 1 );
		const median = quantile( ratios, 0.5 );
		console.log(
			`  ${ name.padEnd( 32 ) }${ ratio( 0.5 ) } x (${ ratio( 0.25 ) }–${ ratio( 0.75 ) })`,
			` ${ time( 'ours' ) } ms against ${ time( 'base' ) } ms`,
			median > target ? ' MISS' : ''
		);
		return median;
	} );
	return medians.every( ( median ) => median <= target );
}

main( async () => {
	const args = process.argv.slice( 2 );
	const wp = takeOption( args, 'wp' );
	const sizes = ( takeOption( args, 'posts' ) ?? '10000,100000' )
		.split( ',' )
		.map( Number );
	const rounds = Number( takeOption( args, 'rounds' ) ?? 15 );
	const isRising = sizes.every(
		( size, index ) => size > ( sizes[ index - 1 ] ?? 999 )
	);
	if ( args.length || ! isRising || ! ( rounds >= 1 ) ) {
		throw new Error(
			'Usage: npx tsx tools/bench/overview.ts [--wp=6.8] [--posts=10000,100000] [--rounds=15]\nSizes rise, from 1000.'
		);
	}

	const site = await createSite( { wp } );
	const script = path.join( __dirname, 'overview.php' );
	const step = async < Result >(
		name: string,
		count = 0
	): Promise< Result > =>
		JSON.parse(
			await capture( [
				'php',
				'-d',
				'opcache.enable_cli=1',
				script,
				site.folder,
				name,
				String( count ),
			] )
		);
	const megabytes = ( bytes: number ) => ( bytes / 2 ** 20 ).toFixed( 2 );

	console.log(
		`WordPress ${ site.version }. Medians of ${ rounds } alternating rounds, with quartiles.`
	);
	console.log(
		'\nSaving 1,000 blocks with 200 drafts, against the same without the index'
	);
	report( await step( 'save', rounds ) );

	let holds = true;
	for ( const size of sizes ) {
		console.log(
			`\n${ await step( 'seed', size ) } posts, against GET /wp/v2/posts (target: 1.00 x)`
		);
		const { rows, seconds, held, peak } =
			await step< Rebuild >( 'rebuild' );
		console.log(
			`  Rebuild: ${ rows } rows in ${ seconds.toFixed( 1 ) } s; grew by ${ megabytes( held ) } MB; peak ${ megabytes( peak ) } MB`
		);
		holds = report( await step( 'list', rounds ), 1 ) && holds;
	}
	return holds ? 0 : 1;
} );
