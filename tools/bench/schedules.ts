/**
 * What due schedules cost, when many are waiting or due at once. Cron is off.
 */
import assert from 'node:assert';
import path from 'node:path';
import { capture } from '../lib/processes';
import { timeRow, type Row } from './report';
import { alternate, type Time } from './rounds';
import { addPlainPage, createBenchSite, measure, visitor } from './site';
import type { Bench } from './site';

export async function schedules( { wp, effort }: Bench ): Promise< Row[] > {
	// A site of its own, as the other measures' visitors must find nothing due.
	const site = await createBenchSite( wp );
	const script = path.join( __dirname, 'schedules.php' );
	const php = async ( ...args: ( string | number )[] ) =>
		JSON.parse(
			await capture( [
				'php',
				script,
				site.folder,
				...args.map( String ),
			] )
		);
	const rounds = 30 * effort;

	const guest = visitor( site, 'on' );
	const link = await addPlainPage( site );
	const pair = ( ours: Time[], base: Time[] ) =>
		ours.map( ( time, index ) => ( {
			ours: time,
			base: base[ index ] ?? assert.fail( 'A round is missing.' ),
		} ) );

	const due: string[] = await php( 'due', 1000 );
	const duringBacklog = await alternate( 4 * rounds, {
		ours: () => measure( guest, 'request', link ),
		base: () => measure( visitor( site, 'off' ), 'request', link ),
	} );
	for ( const address of due.slice( -5 ) ) {
		const { body } = await measure( guest, 'request', address );
		assert(
			body.includes( 'Fresh' ) && ! body.includes( '>Stale<' ),
			'A visitor saw a stale page.'
		);
	}

	await php( 'waiting', 100 );
	const amongFew: Time[] = await php( 'run', rounds );
	await php( 'waiting', 10_000 );
	const amongMany: Time[] = await php( 'run', rounds );

	return [
		timeRow(
			'A page with nothing due while 1,000 posts are due',
			duringBacklog,
			1.5
		),
		timeRow(
			'Running one due post with 10,000 others waiting, against 100',
			pair( amongMany, amongFew ),
			1.5
		),
	];
}
