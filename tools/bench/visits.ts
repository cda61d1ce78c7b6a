/**
 * What the plugin costs those who read: visitors, previews, feeds, REST and the editor's page.
 */
import assert from 'node:assert';
import type { Site } from '../site';
import { countInstructions } from './instructions';
import { addComparisons, type Comparison } from './pages';
import { countRow, ratioRow, timeRow, type Row } from './report';
import { alternate } from './rounds';
import { sections } from './sections';
import { createBenchSite, logIn, measure, post, visitor } from './site';
import type { Bench, Client, Visit } from './site';
import notForVisitors from '../../tests/fixtures/not-for-visitors.json';

// How many sections a usual page has, and a large one.
const SIZES = [ 10, 100 ];

/**
 * Publishes a short page with no drafts. A post's template would list the other measures' posts, drafts and all.
 *
 * @param site The benchmark's site.
 * @return Its address.
 */
export async function addPlainPage( site: Site ): Promise< string > {
	const page = await post( await logIn( visitor( site, 'on' ) ), 'pages', {
		title: 'Page',
		status: 'publish',
		content: await sections( site, 3 ),
	} );
	return page.link;
}

export async function request( { site, effort }: Bench ): Promise< Row[] > {
	const [ on, off ] = [ visitor( site, 'on' ), visitor( site, 'off' ) ];
	const link = await addPlainPage( site );

	const compare = ( client: Client ) =>
		alternate( 300 * effort, {
			ours: () => measure( client, 'request', link ),
			base: () => measure( off, 'request', link ),
		} );

	const pairs = await compare( on );
	const floor = await compare( visitor( site, 'empty' ) );
	const { ours, base } = pairs.at( -1 ) ?? assert.fail( 'No rounds.' );
	assert(
		ours.files.length && ! base.files.length,
		'The plugin was not on for one side and off for the other.'
	);
	const assets = ( html: string ) =>
		html.split( /<(?:script|style|link)\b/ ).length;
	const unwanted = new RegExp( notForVisitors.join( '|' ) );

	return [
		timeRow( 'A whole request for a page with no drafts', pairs ),
		timeRow( '… with an empty plugin in place of ours', floor ),
		countRow( '… extra queries', ours.queries - base.queries, 0 ),
		countRow(
			'… extra scripts and styles',
			assets( ours.body ) - assets( base.body ),
			0
		),
		countRow(
			'… admin, REST or CLI files loaded',
			ours.files.filter( ( file ) => unwanted.test( file ) ).length,
			0
		),
		countRow( '… files of ours loaded', ours.files.length ),
	];
}

function visit( { client, address }: Visit ) {
	return measure( client, 'request', address );
}

async function assertSameSections( { name, ours, base }: Comparison ) {
	const read = async ( side: Visit ) => {
		const { body } = await visit( side );
		const labels = body.match( /(?:Section|Note|Tab|Claim|Source) \d+/g );
		return [ ...new Set( labels ) ].sort().join();
	};
	const found = await read( ours );
	assert(
		found && found === ( await read( base ) ),
		`The two sides differ: ${ name }`
	);
}

// Each size has a site of its own, as the header lists every page.
async function forEachSize(
	wp: string | undefined,
	run: (
		site: Site,
		comparisons: Comparison[],
		size: number
	) => Promise< Row[] >
): Promise< Row[] > {
	const rows = [];
	for ( const size of SIZES ) {
		const site = await createBenchSite( wp );
		const comparisons = await addComparisons( site, size );
		for ( const comparison of comparisons ) {
			await assertSameSections( comparison );
		}
		rows.push( ...( await run( site, comparisons, size ) ) );
	}
	return rows;
}

export function reads( { wp, effort }: Bench ): Promise< Row[] > {
	return forEachSize( wp, async ( _, comparisons, size ) => {
		const rows = [];
		for ( const { name, ours, base, target } of comparisons ) {
			const pairs = await alternate( ( 1000 / size ) * effort, {
				ours: () => visit( ours ),
				base: () => visit( base ),
			} );
			rows.push( timeRow( name, pairs, target ) );
		}
		return rows;
	} );
}

async function countRows(
	site: Site,
	comparisons: Comparison[]
): Promise< Row[] > {
	const visits = comparisons.flatMap( ( { ours, base } ) => [ ours, base ] );
	const counts = await countInstructions( site, visits );

	return comparisons.map( ( { name, target } ) => {
		const [ ours = NaN, base = NaN ] = counts.splice( 0, 2 );
		return ratioRow( name, [ { ours, base } ], 'million', target );
	} );
}

export async function instructions( { site }: Bench ): Promise< Row[] > {
	const address = await addPlainPage( site );

	return countRows( site, [
		{
			name: 'A whole request for a page with no drafts, in instructions',
			ours: { client: visitor( site, 'on' ), address },
			base: { client: visitor( site, 'off' ), address },
			target: 1.005,
		},
	] );
}

export function readInstructions( { wp }: Bench ): Promise< Row[] > {
	return forEachSize( wp, countRows );
}
