/**
 * Joining and leaving releases, worked as a user does. The routes' answers are those of docs/reference.md.
 */
import { fireEvent, screen } from '@testing-library/dom';
import apiFetch from '@wordpress/api-fetch';
import { parse } from '@wordpress/blocks';
import {
	click,
	DRAFT,
	edit,
	fields,
	idOf,
	LINKED,
	notices,
	openPost,
	p,
	savedMarkup,
	selectBlocks,
	store,
	undo,
} from '../../../../tests/editor';
import { getLabel } from '../../draft/label';
import { readFields } from '../../../model/fields';
import { rememberRelease } from '../last-used';
import { refreshReleases } from '../requests';
import type { ReleaseSummary } from '../../../store/releases';
import { choose } from '../../staging/test/choose';
import '../../staging/lazy';
import '../editor/lazy';

const FRIDAY = '2091-01-05T09:00:00Z';

const release = ( id: string, name: string ): ReleaseSummary => ( {
	id,
	name,
	status: 'open',
	publishAt: null,
	revertAt: null,
	posts: [],
} );

let releases: ReleaseSummary[];
let sale: ReleaseSummary;
let isDown: boolean;

const member = ( id: string ) => ( { ...DRAFT, ...fields( { release: id } ) } );

const savedFields = () =>
	parse( savedMarkup() ).map( ( { attributes } ) =>
		readFields( attributes )
	);

const input = ( label: string ) =>
	screen.getByLabelText( label, { selector: 'input' } );

const tick = ( label: string ) =>
	edit( () => fireEvent.click( input( label ) ) );

const dialogText = () => document.querySelector( '[role=dialog]' ).textContent;

async function open( markup: string, ...blocks: [ string, string? ] ) {
	await openPost( markup );
	await selectBlocks( ...blocks );
}

beforeEach( async () => {
	sale = release( 'sale', 'Sale' );
	releases = [ release( 'spring', 'Spring' ), sale ];
	isDown = false;
	window.localStorage.clear();
	apiFetch.setFetchHandler( async ( { path = '', method, data } ) => {
		if ( isDown || ! path.startsWith( '/draft-blocks/v1/releases' ) ) {
			throw { code: 'down', message: 'Out of order.' };
		}
		if ( method === 'POST' ) {
			releases.unshift( release( 'made', data.name ) );
		}
		return JSON.parse(
			JSON.stringify( method === 'POST' ? releases[ 0 ] : releases )
		);
	} );
	await edit( refreshReleases );
} );

test( 'a release is made in place, and the next block joins it with one click', async () => {
	await open( p( 'A', DRAFT ) + p( 'B', fields( { removal: true } ) ), 'A' );
	await choose( 'Add to a release' );
	await tick( 'New release' );
	await edit( () =>
		fireEvent.change( input( 'Name of the new release' ), {
			target: { value: '<b>50%</b>' },
		} )
	);
	await click( 'Add' );
	await selectBlocks( 'B' );
	await choose( 'Add to “<b>50%</b>”' );

	expect( savedFields() ).toEqual( [
		{ release: 'made' },
		{ removal: true, release: 'made' },
	] );
	expect( getLabel( store.getBlockAttributes( idOf( 'B' ) ) ) ).toBe(
		'Staged removal · <b>50%</b>'
	);
} );

test( 'blocks that join lose their dates and keep their links, in one undo step', async () => {
	const dated = { replaces: 'a', publishAt: FRIDAY };
	await open(
		p( 'Old', LINKED ) +
			p( 'New', { ...DRAFT, ...fields( dated ) } ) +
			p( 'More', DRAFT ),
		'Old',
		'More'
	);
	await choose( 'Add to a release' );
	expect( dialogText() ).toContain( '1 block loses the dates' );
	await tick( 'Sale' );
	await click( 'Add' );

	expect( savedFields() ).toEqual( [
		{ id: 'a' },
		{ replaces: 'a', release: 'sale' },
		{ release: 'sale' },
	] );
	await undo();
	expect( savedFields() ).toEqual( [ { id: 'a' }, dated, {} ] );
} );

test( 'the last release used comes first, and a live one is not offered', async () => {
	releases.unshift( { ...release( 'now', 'Now' ), status: 'live' } );
	rememberRelease( 'sale' );
	await open( p( 'A', DRAFT ), 'A' );
	await choose( 'Add to another release' );

	expect(
		[ ...document.querySelectorAll( '[type=radio]' ) ].map(
			( { value, checked } ) => [ value, checked ]
		)
	).toEqual( [
		[ 'sale', true ],
		[ 'spring', false ],
		[ 'new', false ],
	] );
	await click( 'Cancel' );
} );

test( 'one click does not join a release that has just gone live', async () => {
	rememberRelease( 'sale' );
	await open( p( 'A', DRAFT ), 'A' );
	sale.status = 'live';
	await choose( 'Add to “Sale”' );

	expect( savedFields() ).toEqual( [ {} ] );
	expect( notices() ).toMatchObject( [ { status: 'error' } ] );
} );

test( 'a release that cannot be made changes nothing, and the name stays', async () => {
	await open( p( 'A', DRAFT ), 'A' );
	await choose( 'Add to a release' );
	await tick( 'New release' );
	await edit( () =>
		fireEvent.change( input( 'Name of the new release' ), {
			target: { value: 'Summer' },
		} )
	);
	isDown = true;
	await click( 'Add' );

	expect( dialogText() ).toContain( 'Out of order.' );
	expect( input( 'Name of the new release' ).value ).toBe( 'Summer' );
	expect( savedFields() ).toEqual( [ {} ] );
	await click( 'Cancel' );
} );

test( 'a block that leaves stays as it was staged, and dates in its markup do not start to count', async () => {
	const timing = { release: 'sale', removal: true, unpublishAt: FRIDAY };
	await open( p( 'A', fields( timing ) ), 'A' );
	await choose( 'Take out of release' );

	expect( savedFields() ).toEqual( [ { removal: true } ] );
} );

test( 'the schedule dialog gives a block a release or dates, and never both', async () => {
	await open( p( 'A', member( 'sale' ) ), 'A' );
	await choose( 'Schedule block' );
	await click( 'Apply' );
	expect( savedFields() ).toEqual( [ { release: 'sale' } ] );

	await choose( 'Schedule block' );
	await tick( 'Publish with a release' );
	await tick( 'Publish at a set time' );
	expect( dialogText() ).toContain( 'in a release leaves it' );
	await click( 'Apply' );
	expect( savedFields() ).toEqual( [ { publishAt: expect.any( String ) } ] );

	await choose( 'Schedule block' );
	await tick( 'Publish with a release' );
	await tick( 'Spring' );
	await click( 'Apply' );
	expect( savedFields() ).toEqual( [ { release: 'spring' } ] );
} );
