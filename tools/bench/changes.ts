/**
 * What a page of a release's changes costs in a release of 1,000 pages, against one of 100. Each has a site of its own.
 */
import { timeRow, type Row } from './report';
import { alternate, type Time } from './rounds';
import { createBenchSite, stepsOf, type Bench } from './site';

async function createRelease( wp: Bench[ 'wp' ], pages: number ) {
	const php = stepsOf( await createBenchSite( wp ), 'releases.php' );
	const { id } = await php< { id: string } >( 'seed', pages );

	return {
		list: () => php< Time >( 'changes', id ),
		publish: () => php( 'publish', id ),
	};
}

export async function changes( { wp, effort }: Bench ): Promise< Row[] > {
	const small = await createRelease( wp, 100 );
	const large = await createRelease( wp, 1000 );
	const measure = () =>
		alternate( Math.ceil( 15 * effort ), {
			ours: large.list,
			base: small.list,
		} );

	const waiting = await measure();
	await small.publish();
	await large.publish();

	return [
		timeRow(
			'Fifty changes of a release of 1,000 pages, against one of 100',
			waiting,
			1.25
		),
		timeRow( '… while it is live', await measure(), 1.25 ),
	];
}
