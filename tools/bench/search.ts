/**
 * Measures `WP_Query`'s search against core's own, on a site where every post has a draft.
 */
import path from 'node:path';
import { capture } from '../lib/processes';
import { createSite } from '../site';
import { countRow, timeRow, type Row } from './report';
import type { Pair, Time } from './rounds';
import type { Bench } from './site';

// Nearly every post has each of them, so core stops reading early and the plugin has the most to check.
const SEARCHES = {
	'Searching 5,000 posts of 10 KB with a draft each for one short term': 'e',
	'… for nine short terms': 'th er re he ea te ed nd ou',
};

export async function search( { wp, effort }: Bench ): Promise< Row[] > {
	const { folder } = await createSite( { wp } );
	const script = path.join( __dirname, 'search.php' );
	const php = [ 'php', '-d', 'opcache.enable_cli=1', script, folder ];
	await capture( [ ...php, 'seed', '5000' ] );

	const rows: Row[] = [];
	let peak = 0;
	for ( const [ name, phrase ] of Object.entries( SEARCHES ) ) {
		const rounds = String( Math.ceil( 7 * effort ) );
		const pairs: Pair< Time & { memory: number } >[] = JSON.parse(
			await capture( [ ...php, 'search', rounds, phrase ] )
		);
		rows.push( timeRow( name, pairs, 1.5 ) );
		peak = Math.max( peak, ...pairs.map( ( { ours } ) => ours.memory ) );
	}
	return [
		...rows,
		countRow( '… peak memory, in MB', Math.ceil( peak / 2 ** 20 ), 8 ),
	];
}
