/**
 * What releases of 100 and 1,000 pages cost: to date, to publish, and for a visitor during the launch. Cron is off.
 */
import assert from 'node:assert';
import path from 'node:path';
import { capture } from '../lib/processes';
import { ratioRow, timeRow, type Row } from './report';
import { alternate, median, type Pair, type Time } from './rounds';
import { createBenchSite, logIn, measure, visitor } from './site';
import type { Bench, Cost } from './site';

interface Seeded {
	id: string;
	links: string[];
}

const VISITS_PER_LAUNCH = 6;

export async function releases( { wp, effort }: Bench ): Promise< Row[] > {
	// A site of its own, as the other measures' visitors must find nothing due.
	const site = await createBenchSite( wp );
	const script = path.join( __dirname, 'releases.php' );
	const php = async < Result >( step: string, value: string | number ) =>
		JSON.parse(
			await capture( [
				...[ 'php', '-d', 'opcache.enable_cli=1', script, site.folder ],
				...[ step, String( value ) ],
			] )
		) as Result;
	const small = await php< Seeded >( 'seed', 100 );
	const large = await php< Seeded >( 'seed', 1000 );

	const guest = visitor( site, 'on' );
	const admin = await logIn( guest );
	const setStart = ( { id }: Seeded, publishAt: string | null ) =>
		measure(
			admin,
			'request',
			`/wp-json/draft-blocks/v1/releases/${ id }?_method=PATCH`,
			{ publishAt }
		);
	const dating = await alternate( Math.ceil( 20 * effort ), {
		ours: () => setStart( large, '2090-01-01T00:00:00Z' ),
		base: () => setStart( small, '2090-01-01T00:00:00Z' ),
	} );

	const visit = async ( links: string[], word: string ) => {
		const costs: Cost[] = [];
		for ( const link of links ) {
			const cost = await measure( guest, 'request', link );
			const { body } = cost;
			assert(
				body.includes( `>${ word }<` ) &&
					body.includes( '>Banner<' ) === ( word === 'Fresh' ),
				'A visitor saw a mix.'
			);
			costs.push( cost );
		}
		return costs;
	};
	const first: Pair< Time >[] = [];
	const later: Pair< Time >[] = [];
	const links = large.links.slice( -VISITS_PER_LAUNCH );
	for ( let round = 0; round < 4 * effort; round++ ) {
		const usual = await visit( links, 'Stale' );
		const base = {
			elapsed: median( usual.map( ( { elapsed } ) => elapsed ) ),
			cpu: median( usual.map( ( { cpu } ) => cpu ) ),
		};
		await setStart( large, '2020-01-01T00:00:00Z' );
		for ( const [ index, ours ] of (
			await visit( links, 'Fresh' )
		).entries() ) {
			( index ? later : first ).push( { ours, base } );
		}
		await php( 'revert', large.id );
	}

	type Run = Time & { memory: number };
	const rows: Row[] = [];
	for ( const step of [ 'publish', 'revert' ] ) {
		const base = await php< Run >( step, small.id );
		const ours = await php< Run >( step, large.id );
		const perPage = ( { elapsed, cpu }: Run, pages: number ) => ( {
			elapsed: elapsed / pages,
			cpu: cpu / pages,
		} );
		rows.push(
			timeRow(
				`Time to ${ step } each page of a release of 1,000, against one of 100`,
				[ { ours: perPage( ours, 1000 ), base: perPage( base, 100 ) } ],
				1.5
			),
			ratioRow(
				'… peak memory',
				[
					{
						ours: ours.memory / 2 ** 20,
						base: base.memory / 2 ** 20,
					},
				],
				'MB',
				1.25
			)
		);
	}

	return [
		timeRow(
			'Setting the date of a release of 1,000 pages, against one of 100',
			dating,
			1.25
		),
		timeRow(
			'The visitor who starts a release of 1,000 pages, against a usual visit',
			first,
			3
		),
		timeRow( '… each later visitor to a page that is waiting', later, 3 ),
		...rows,
	];
}
