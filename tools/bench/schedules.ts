/**
 * What due schedules cost, when many are waiting or due at once. Cron is off.
 */
import assert from 'node:assert';
import { timeRow, type Row } from './report';
import { alternate, pair, type Time } from './rounds';
import { createBenchSite, measure, stepsOf, visitor } from './site';
import { addPlainPage } from './visits';
import type { Bench } from './site';

export async function schedules( { wp, effort }: Bench ): Promise< Row[] > {
	// A site of its own, as the other measures' visitors must find nothing due.
	const site = await createBenchSite( wp );
	const php = stepsOf( site, 'schedules.php' );
	const rounds = Math.ceil( 30 * effort );

	const guest = visitor( site, 'on' );
	const link = await addPlainPage( site );

	await php( 'waiting', 100 );
	const amongFew: Time[] = await php( 'run', rounds );
	await php( 'waiting', 9_900 );
	const amongMany: Time[] = await php( 'run', rounds );

	// The first visit wakes the worker, which writes these while the visits go on.
	const due: string[] = await php( 'due', 1000 );
	const duringBacklog = await alternate( rounds, {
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

	return [
		timeRow(
			'A page with nothing due while 1,000 due posts are written',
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
