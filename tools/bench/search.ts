/**
 * Measures `WP_Query`'s search against core's own, on a site where every post has a draft.
 */
import path from 'node:path';
import { capture } from '../lib/processes';
import { createSite } from '../site';
import { countRow, timeRow, type Row } from './report';
import type { Pair, Time } from './rounds';
import type { Bench } from './site';

// Every post has each of them, so core stops reading early and the plugin has the most to check.
const SEARCHES = [
	{
		name: 'Searching 5,000 posts of 10 KB with a draft each for one short term',
		phrase: 'e',
		rounds: 60,
		target: 1.5,
	},
	{
		name: '… for nine short terms',
		phrase: 'th er re he ea te ed nd ou',
		rounds: 12,
		target: 1.5,
	},
	{
		name: '… for a term that is one word in a hundred',
		phrase: 'water',
		rounds: 12,
	},
];

export async function search( { wp, effort }: Bench ): Promise< Row[] > {
	const { folder } = await createSite( { wp } );
	const script = path.join( __dirname, 'search.php' );
	const php = [ 'php', '-d', 'opcache.enable_cli=1', script, folder ];
	await capture( [ ...php, 'seed', '5000' ] );

	const rows: Row[] = [];
	let peak = 0;
	for ( const { name, phrase, rounds, target } of SEARCHES ) {
		const count = String( Math.ceil( rounds * effort ) );
		const pairs: Pair< Time & { memory: number } >[] = JSON.parse(
			await capture( [ ...php, 'search', count, phrase ] )
		);
		rows.push( timeRow( name, pairs, target ) );
		peak = Math.max( peak, ...pairs.map( ( { ours } ) => ours.memory ) );
	}
	return [
		...rows,
		countRow( '… peak memory, in MB', Math.ceil( peak / 2 ** 20 ), 8 ),
	];
}
