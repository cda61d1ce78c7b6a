/**
 * What ten times as much costs: members in one page, whole posts with one title, share links and releases.
 */
import { timeRow, type Row } from './report';
import { pair, type Time } from './rounds';
import { createBenchSite, stepsOf, type Bench } from './site';

// The many releases come last, as they would weigh on the others.
const CASES = [
	{
		step: 'links',
		count: 1000,
		name: 'A visit by one of 10,000 share links, against one of 1,000',
	},
	{
		step: 'members',
		count: 100,
		name: 'Dating, publishing and reverting 1,000 members in one page, against 100',
	},
	{
		step: 'posts',
		count: 30,
		name: '… 300 whole posts with one title, against 30',
	},
	{
		step: 'releases',
		count: 100,
		name: 'Listing all of 1,000 releases, against 100',
	},
];

export async function growth( { wp, effort }: Bench ): Promise< Row[] > {
	const php = stepsOf( await createBenchSite( wp ), 'growth.php' );
	const rounds = Math.ceil( 3 * effort );

	const rows: Row[] = [];
	for ( const { step, count, name } of CASES ) {
		const base = await php< Time[] >( step, count, rounds );
		const ours = await php< Time[] >( step, 10 * count, rounds );
		rows.push( timeRow( name, pair( ours, base ), 12 ) );
	}
	return rows;
}
