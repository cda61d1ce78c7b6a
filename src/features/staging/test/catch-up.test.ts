/**
 * What the open editor does when a scheduled time passes.
 */
import { use as extendRegistry } from '@wordpress/data';
import {
	actions,
	DRAFT,
	edit,
	fields,
	group,
	idOf,
	LINKED,
	notices,
	openPost,
	outline,
	p,
	scheduled,
	store,
	undo,
} from '../../../../tests/editor';
import { fingerprint } from '../../../model/fingerprint';
import { watchClock } from '../watch-clock';
import '../catch-up';

// Each test starts a watcher of its own.
jest.mock( '../watch-clock', () => ( {
	...jest.requireActual( '../watch-clock' ),
	registerClock() {},
} ) );

const date = ( year: number ) => `${ year }-01-04T08:00:00Z`;
const change = ( more = {} ) =>
	p(
		'29',
		scheduled( 2091, {
			replaces: 'a',
			base: fingerprint( p( '40' ) ),
			...more,
		} )
	);
const SALE = p( '40', LINKED ) + change( { revertAt: date( 2092 ) } );

let registry;
extendRegistry( ( page ) => ( ( registry = page ), {} ) );

let look: () => void;
const setBrowserClock = ( year: number ) =>
	jest
		.spyOn( Date, 'now' )
		.mockReturnValue( Date.parse( `${ year }-06-01` ) );

/** Opens a post in mid-2090 by the server's clock. The watcher's timer is run by hand. */
async function open( markup: string, browserYear = 2090 ) {
	setBrowserClock( browserYear );
	window.draftBlocksConfig = {
		serverTime: Date.parse( '2090-06-01' ) / 1000,
	};
	await openPost( markup );
	jest.spyOn( window, 'setInterval' ).mockImplementationOnce(
		( run ) => void ( look = run )
	);
	watchClock( registry );
}

async function waitUntil( year: number ) {
	setBrowserClock( year );
	await edit( look );
}

const type = ( text: string, content: string ) =>
	edit( () => actions.updateBlockAttributes( idOf( text ), { content } ) );

test( 'a sale starts and ends, and what was typed meanwhile stays', async () => {
	await open( SALE + p( 'Intro' ) );
	await type( 'Intro', 'Unsaved' );
	await type( '40', '41' );
	await waitUntil( 2090 );
	expect( notices() ).toEqual( [] );

	await waitUntil( 2091 );
	expect( outline() ).toBe( 'p#a:29 *p@2092>a:41 p:Unsaved' );
	expect( notices()[ 0 ].content ).toMatch(
		/^A scheduled time has passed \(Jan 4, 2091.*updated 1 block to match\. Your unsaved edits are kept\./
	);

	await waitUntil( 2092 );
	expect( outline() ).toBe( 'p#a:41 *p>a:29 p:Unsaved' );
} );

test.each( [
	[ 'both times of a sale', SALE, 'p#a:40 *p>a:29' ],
	[ 'a change for good', p( '40', LINKED ) + change(), 'p#a:29' ],
	[ 'a draft', p( 'A', scheduled() ), 'p:A' ],
	[
		'a removal',
		p( 'A', fields( { removal: true, unpublishAt: date( 2091 ) } ) ),
		'*p:A',
	],
	[
		'the start of a gap',
		p(
			'A',
			fields( { unpublishAt: date( 2091 ), revertAt: date( 2099 ) } )
		),
		'*p@2099:A',
	],
	[
		'a whole gap',
		p(
			'A',
			fields( { unpublishAt: date( 2091 ), revertAt: date( 2092 ) } )
		),
		'p:A',
	],
	[
		'a locked pair in different places',
		group( p( '40', LINKED ), { templateLock: 'all' } ) + change(),
		'group(p#a:29)',
	],
	[ 'nothing that is due later', p( 'A', scheduled( 2099 ) ), '*p@2099:A' ],
	[
		'nothing that was overdue on opening',
		p( 'A', scheduled( 2080 ) ),
		'*p@2080:A',
	],
	[ 'nothing without a date', p( 'A', DRAFT ), '*p:A' ],
] )( 'catches up with %s', async ( _, markup, expected ) => {
	await open( markup );
	await waitUntil( 2095 );

	expect( outline() ).toBe( expected );
} );

test( 'an edited block that is replaced for good stays as a draft', async () => {
	await open( p( '40', LINKED ) + change() );
	await type( '40', 'Unsaved' );
	await waitUntil( 2091 );

	expect( outline() ).toBe( 'p#a:29 *p:Unsaved' );
	expect( notices()[ 0 ].content ).toContain( 'it stays as a draft' );
} );

test( 'the selection passes to the block that takes the place', async () => {
	await open( p( '40', LINKED ) + change() );
	await edit( () => actions.selectBlock( idOf( '40' ) ) );
	await waitUntil( 2091 );

	expect( store.getSelectedBlockClientId() ).toBe( idOf( '29' ) );
} );

test( 'a browser whose clock is fast publishes nothing early', async () => {
	await open( p( 'A', scheduled() ), 2095 );
	await waitUntil( 2095 );
	expect( outline() ).toBe( '*p@2091:A' );

	await waitUntil( 2096 );
	expect( outline() ).toBe( 'p:A' );
} );

test( 'undo goes back past it, and is not overruled', async () => {
	await open( SALE );
	const before = outline();
	await waitUntil( 2091 );
	await undo();
	await waitUntil( 2091 );

	expect( outline() ).toBe( before );
} );
