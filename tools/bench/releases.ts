/**
 * What a release costs: for visitors as it starts, and to stage, list, date, publish and revert. Cron is off.
 */
import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { countRow, ratioRow, timeRow, type Row } from './report';
import { alternate, median, type Pair, type Time } from './rounds';
import { createBenchSite, logIn, measure, stepsOf, visitor } from './site';
import type { Bench, Client } from './site';

interface Seeded {
	id: string;
	/** Its last page. */
	link: string;
}

type Run = Time & { memory: number };

const DAY = 24 * 60 * 60;

// The header's line, the page's title, the tagline and the colour.
const SALE = [ '>Banner<', '<title>Sale ', '>Hurry<', '#d00000' ];

// No more than are sure to be over before the last page is written.
const VISITS_WHILE_WRITING = 15;

// Each menu is measured during one of the two jobs.
const CASES = [
	{ menu: 'list', name: 'with the Page List', job: 'publish', word: 'Fresh' },
	{
		menu: 'link',
		name: 'with a menu of one link',
		job: 'revert',
		word: 'Stale',
	},
] as const;

async function visit(
	client: Client,
	{ link }: Seeded,
	word: 'Stale' | 'Fresh'
) {
	const cost = await measure( client, 'request', link );
	assert(
		cost.body.includes( `>${ word }<` ) &&
			SALE.every(
				( text ) => cost.body.includes( text ) === ( word === 'Fresh' )
			),
		`A visitor did not get all of the ${ word } page.`
	);
	return cost;
}

/**
 * Turns visits that were compared with no plugin into visits that are compared with usual ones, which cannot be had
 * while a release is being written.
 *
 * @param pairs Those visits, against no plugin.
 * @param usual Usual visits, against no plugin.
 */
function againstUsual( pairs: Pair< Time >[], usual: Pair< Time >[] ) {
	const factor = ( clock: keyof Time ) =>
		median(
			usual.map( ( { ours, base } ) => ours[ clock ] / base[ clock ] )
		);
	return pairs.map( ( { ours, base } ) => ( {
		ours,
		base: {
			elapsed: base.elapsed * factor( 'elapsed' ),
			cpu: base.cpu * factor( 'cpu' ),
		},
	} ) );
}

function runRows( step: string, ours: Run, base: Run ): Row[] {
	const perPage = ( { elapsed, cpu }: Run, pages: number ) => ( {
		elapsed: elapsed / pages,
		cpu: cpu / pages,
	} );
	const memory = { ours: ours.memory / 2 ** 20, base: base.memory / 2 ** 20 };
	return [
		timeRow(
			`Time to ${ step } each page of a release of 1,000, against one of 100`,
			[ { ours: perPage( ours, 1000 ), base: perPage( base, 100 ) } ],
			1.5
		),
		ratioRow( '… peak memory', [ memory ], 'MB', 1.25 ),
	];
}

export async function releases( { wp, effort }: Bench ): Promise< Row[] > {
	// A site of its own, as the other measures' visitors must find nothing due.
	const site = await createBenchSite( wp );
	const php = stepsOf( site, 'releases.php' );
	const rounds = Math.ceil( 15 * effort );

	const few = await php< Seeded >( 'seed', 10 );
	const seconds = await php< number >( 'launch', few.id, site.url );
	await php( 'revert', few.id );
	const rows = [
		countRow(
			'Seconds from the start of a release of ten pages until they are written, with one visitor',
			Number( seconds.toFixed( 1 ) ),
			5
		),
	];

	const small = await php< Seeded >( 'seed', 100 );
	const large = await php< Seeded >( 'seed', 1000 );
	const guest = visitor( site, 'on' );
	const admin = await logIn( guest );
	const list = ( { id }: Seeded ) =>
		measure(
			admin,
			'request',
			`/wp-json/draft-blocks/v1/releases/${ id }/values`
		);
	const staging = {
		base: await php< Time >( 'stage', small.id ),
		ours: await php< Time >( 'stage', large.id ),
	};
	const listing = await alternate( Math.ceil( 3 * effort ), {
		ours: () => list( large ),
		base: () => list( small ),
	} );
	rows.push(
		timeRow( 'Staging 1,000 titles, against 100', [ staging ], 12 ),
		timeRow( 'Listing 1,000 values, against 100', listing, 12 )
	);

	const setStart = ( { id }: Seeded, days: number ) =>
		measure(
			admin,
			'request',
			`/wp-json/draft-blocks/v1/releases/${ id }?_method=PATCH`,
			{ publishAt: new Date( Date.now() + days * DAY * 1000 ) }
		);
	const dating = await alternate( Math.ceil( 3 * effort ), {
		ours: () => setStart( large, 1 ),
		base: () => setStart( small, 3 ),
	} );
	rows.push(
		timeRow(
			'Dating a release of 1,000 pages, against one of 100',
			dating,
			12
		)
	);

	const cookies = [ ...guest.cookies, `bench_seconds_ahead=${ 2 * DAY }` ];
	const againstNoPlugin = ( word: 'Stale' | 'Fresh' ) =>
		alternate( VISITS_WHILE_WRITING, {
			ours: () => visit( guest, large, word ),
			base: () =>
				measure( visitor( site, 'off' ), 'request', large.link ),
		} );
	const usual = new Map< string, Pair< Time >[] >();
	for ( const { menu, name } of CASES ) {
		await php( 'menu', menu );
		usual.set( menu, await againstNoPlugin( 'Stale' ) );
		await php( 'remember' );
		const first = await alternate( rounds, {
			ours: async () => {
				const cost = await visit(
					{ ...guest, cookies },
					large,
					'Fresh'
				);
				await php( 'rewind' );
				return cost;
			},
			base: () => visit( guest, large, 'Stale' ),
		} );
		rows.push(
			timeRow(
				`The first visitor as a release of 1,000 pages starts, ${ name }`,
				first,
				menu === 'list' ? 1.25 : undefined
			)
		);
	}

	const runs = new Map< string, Run >();
	const shows = async ( word: string ) =>
		( await measure( guest, 'request', large.link ) ).body.includes(
			`>${ word }<`
		);
	for ( const { menu, name, job, word } of CASES ) {
		await php( 'menu', menu );
		let isWritten = false;
		const writing = php< Run >( job, large.id ).finally(
			() => ( isWritten = true )
		);
		while ( ! isWritten && ! ( await shows( word ) ) ) {
			await setTimeout( 1000 );
		}
		const later = await againstNoPlugin( word );
		assert(
			! isWritten,
			'The release was written before the visits were over.'
		);
		rows.push(
			timeRow(
				`Later visitors while it is being written, ${ name }`,
				againstUsual( later, usual.get( menu ) ?? [] ),
				1.15
			)
		);
		runs.set( job, await writing );
	}

	for ( const [ job, run ] of runs ) {
		rows.push( ...runRows( job, run, await php< Run >( job, small.id ) ) );
	}
	return rows;
}
