/**
 * Measures a visitor's search through the REST API against core's own, on posts of ten sections.
 */
import assert from 'node:assert';
import { timeRow, type Row } from './report';
import { alternate } from './rounds';
import { createBenchSite, measure, stepsOf, visitor, type Bench } from './site';

// Every post has this word in the heading of its fourth section.
const ADDRESS = '/wp-json/wp/v2/search?search=pricing';

const SITES = [
	{ drafts: 'sections', name: 'each with drafts', target: 1.25 },
	{ drafts: 'none', name: 'with no drafts', target: 1.02 },
];

export async function search( { wp, effort }: Bench ): Promise< Row[] > {
	const site = await createBenchSite( wp );
	const seed = stepsOf( site, 'search.php' );

	const compare = ( address: string ) =>
		alternate( Math.ceil( 40 * effort ), {
			ours: () => measure( visitor( site, 'on' ), 'request', address ),
			base: () => measure( visitor( site, 'off' ), 'request', address ),
		} );

	// Each search pays this too.
	const rows = [
		timeRow(
			'A REST request that searches nothing',
			await compare( '/wp-json/wp/v2/statuses' )
		),
	];
	for ( const { drafts, name, target } of SITES ) {
		for ( const count of [ 100, 1000 ] ) {
			await seed( count, drafts );
			const pairs = await compare( ADDRESS );
			for ( const { ours, base } of pairs ) {
				assert(
					ours.body === base.body &&
						base.body.includes( `Post ${ count }` ),
					'The two sides did not find the same posts.'
				);
			}
			const posts = count.toLocaleString( 'en' );
			rows.push(
				timeRow( `Searching ${ posts } posts ${ name }`, pairs, target )
			);
		}
	}
	return rows;
}
