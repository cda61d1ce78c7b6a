import apiFetch from '@wordpress/api-fetch';
import { getSettings, setSettings } from '@wordpress/date';
import type { ReleaseSummary } from '../../../store/releases';
import { describeChanges } from '../screen/describe-changes';
import { planPostponing } from '../screen/postpone';
import { runRelease } from '../screen/run';

describe( 'postponing in Zurich, where the clocks go forward on 31 March 2030', () => {
	const edits = (
		status: ReleaseSummary[ 'status' ],
		[ publishAt, revertAt ]: string[],
		...by: [ number, 'hours' | 'days' ]
	) =>
		planPostponing(
			{ status, publishAt, revertAt } as ReleaseSummary,
			...by
		).edits;
	const WEEKEND = [ '2030-03-30T08:00:00Z', '2030-04-01T07:00:00Z' ];

	beforeAll( () => {
		const settings = getSettings();
		setSettings( {
			...settings,
			timezone: { ...settings.timezone, string: 'Europe/Zurich' },
		} );
	} );

	it( 'keeps the time of day of both dates', () => {
		expect( edits( 'scheduled', WEEKEND, 1, 'days' ) ).toEqual( {
			publishAt: '2030-03-31T07:00:00Z',
			revertAt: '2030-04-02T07:00:00Z',
		} );
	} );

	it( 'counts hours as they pass', () => {
		expect( edits( 'scheduled', WEEKEND, 24, 'hours' ) ).toEqual( {
			postpone: 86400,
		} );
	} );

	it( 'moves only the end of a live release', () => {
		expect( edits( 'live', WEEKEND, 2, 'days' ) ).toEqual( {
			postpone: 2 * 86400,
		} );
	} );
} );

it( 'names only the kinds of change that there are', () => {
	const changes = { add: 2, replace: 1, remove: 0, posts: 1, pages: 3 };

	expect( describeChanges( 'publish', changes ) ).toEqual( [
		'1 block is replaced by its staged change.',
		'2 blocks appear.',
		'1 whole post or page is published.',
	] );
	expect(
		describeChanges( 'revert', { ...changes, add: 0, remove: 3 } )
	).toEqual( [
		'1 original comes back.',
		'3 hidden blocks are shown again.',
		'1 whole post or page returns to draft.',
	] );
} );

describe( 'publishing', () => {
	const working = ( done: number ) => ( {
		status: 'live',
		progress: { action: 'publish', done, total: 100 },
	} );

	// The last answer is repeated.
	async function publish( ...answers: object[] ) {
		let requests = 0;
		const shown: unknown[] = [];
		apiFetch.setFetchHandler( async () => {
			const answer = answers[ requests++ ] ?? answers.at( -1 );
			return 'code' in answer ? Promise.reject( answer ) : answer;
		} );
		const result = await runRelease(
			{ id: 'r', name: 'Sale' },
			'publish',
			( { progress } ) => shown.push( progress?.done )
		);
		return { ...result, requests, shown };
	}

	it( 'shows its progress until every page is written', async () => {
		expect(
			await publish( working( 40 ), working( 80 ), { status: 'live' } )
		).toMatchObject( { state: 'done', shown: [ undefined, 40, 80 ] } );
	} );

	it( 'does not publish again what has been reverted meanwhile', async () => {
		expect(
			await publish( working( 40 ), { status: 'reverted' } )
		).toMatchObject( { state: 'failed', requests: 2 } );
	} );

	it( 'stops asking when nothing moves', async () => {
		expect( await publish( working( 40 ) ) ).toMatchObject( {
			state: 'failed',
			requests: 6,
		} );
	} );

	it( 'lists the problems of a refusal once', async () => {
		const problems = [ { message: 'It is in the trash.' } ];

		expect(
			await publish( {
				code: 'draft_blocks_release_blocked',
				message: 'It cannot go live.\nIt is in the trash.',
				data: { problems },
			} )
		).toMatchObject( { error: 'It cannot go live.', problems } );
	} );
} );
