/**
 * Measures the overview's list against core's list of posts, and a rebuild's memory, on a large site of its own.
 */
import assert from 'node:assert';
import { createSite } from '../site';
import { countRow, ratioRow, type Row } from './report';
import { median, type Pair } from './rounds';
import { stepsOf, type Bench } from './site';

type Comparison = [ name: string, pairs: Pair< number >[] ];

function ratioOf( [ , pairs ]: Comparison ): number {
	return median( pairs.map( ( { ours, base } ) => ours / base ) );
}

export async function overview( { wp, effort }: Bench ): Promise< Row[] > {
	const step = stepsOf( await createSite( { wp } ), 'overview.php' );

	const rows: Row[] = [];
	for ( const size of [ 10000, 100000 ] ) {
		const posts = ( await step< number >( 'seed', size ) ).toLocaleString(
			'en'
		);
		const { peak } = await step< { peak: number } >( 'rebuild' );
		const lists = await step< Record< string, Pair< number >[] > >(
			'list',
			Math.ceil( 5 * effort )
		);
		const slowestFirst = Object.entries( lists ).sort(
			( a, b ) => ratioOf( b ) - ratioOf( a )
		);

		for ( const role of [ 'administrator', 'author' ] ) {
			const [ name, pairs ] =
				slowestFirst.find( ( [ key ] ) => key.startsWith( role ) ) ??
				assert.fail( role );
			rows.push(
				ratioRow(
					`Listing drafts among ${ posts } posts, worst case: ${ name }`,
					pairs,
					'ms',
					1
				)
			);
		}
		rows.push(
			countRow(
				'… peak memory of rebuilding the index, in MB',
				Math.round( peak / 2 ** 20 )
			)
		);
	}
	return rows;
}
