import apiFetch from '@wordpress/api-fetch';
import { addressOf, readFragment } from '../screen/change-facts';
import { describeChanges } from '../screen/describe-changes';
import { runRelease } from '../screen/run';

it( 'names only the kinds of change that there are', () => {
	const changes = { add: 2, replace: 1, remove: 0, posts: 1, pages: 3 };

	expect( describeChanges( 'publish', changes ) ).toEqual( [
		'1 block is replaced by its staged change.',
		'2 blocks appear.',
		'1 whole post or page is published.',
	] );
	expect(
		describeChanges( 'revert', {
			...changes,
			add: 0,
			remove: 3,
			values: 2,
		} )
	).toEqual( [
		'1 original comes back.',
		'3 hidden blocks are shown again.',
		'1 whole post or page returns to draft.',
		'2 values, such as titles or colors, change.',
	] );
} );

it( 'leads to a change on any page of the list', () => {
	const place = { id: 'post-7-a', position: 63 };
	const url = new URL(
		addressOf( { ...place, change: 'remove' }, '/shop/' )
	);

	expect( url.search ).toBe( '?draft-blocks-before=1' );
	expect( readFragment( url.hash ) ).toEqual( place );
	expect( readFragment( '#contact' ) ).toEqual( { id: '', position: 0 } );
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
