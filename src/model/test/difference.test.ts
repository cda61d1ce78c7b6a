/**
 * What each kind of edit becomes in Save for later.
 */
import { parse, serialize } from '@wordpress/blocks';
import {
	DRAFT,
	block,
	column,
	columns,
	fields,
	group,
	h,
	li,
	list,
	p,
} from '../../../tests/editor';
import { findDifference } from '../difference';
import { stageEdits } from '../difference/stage';

const toPage = ( page ) =>
	typeof page === 'string' ? { markup: page, footnotes: [] } : page;
const rewritten = ( markup ) => serialize( parse( markup ) );

// `*` is a draft, `-` a staged removal, `>` a staged change, and `@` work in another release.
const outline = ( blocks ) =>
	blocks
		.map( ( { name, attributes, innerBlocks } ) => {
			const { replaces, removal, release } =
				attributes.metadata?.draftBlocks ?? {};
			const sign =
				( replaces && '>' ) ||
				( attributes.isBlockDraft && '*' ) ||
				( removal && '-' ) ||
				'';
			const text = innerBlocks.length
				? `${ name.slice( 5 ) }(${ outline( innerBlocks ) })`
				: String( attributes.content ?? name.slice( 5 ) );

			return ( release === 'other' ? '@' : '' ) + sign + text;
		} )
		.join( ' ' );

function saveForLater(
	before,
	after,
	{ limits = {}, isChosen = () => true } = {}
) {
	const [ saved, edited ] = [ before, after ].map( toPage );
	const difference = findDifference(
		saved,
		rewritten( saved.markup ),
		{ ...edited, markup: rewritten( edited.markup ) },
		{
			templateLock: false,
			canBeDraft: () => true,
			canBeTwice: () => true,
			...limits,
		}
	);
	const edits = [ ...difference.edits.keys() ];
	const pages = stageEdits(
		difference,
		new Set( edits.filter( isChosen ) ),
		'sale'
	);

	return {
		...pages,
		edits,
		kinds: edits
			.map( ( { kind, obstacle } ) => obstacle ?? kind )
			.join( ' ' ),
		saved: outline( parse( pages.stored.markup ) ),
		shown: outline( parse( pages.remaining.markup ) ),
	};
}

const [ a, b, c ] = [ p( 'A' ), p( 'B' ), p( 'C' ) ];
const plan = ( name, price ) => column( h( name ) + p( price ) + p( 'Join' ) );
const other = ( more ) => ( {
	...DRAFT,
	...fields( { release: 'other', ...more } ),
} );
const pair = ( text = 'Old' ) =>
	p( text, fields( { id: 'a' } ) ) +
	p( 'Sale', other( { id: 'b', replaces: 'a' } ) );
const LOCKED = { lock: { remove: true } };

it.each( [
	[
		'a price',
		columns( plan( 'S', '20' ) + plan( 'L', '40' ) ),
		columns( plan( 'S', '20' ) + plan( 'L', '29' ) ),
		'change',
		'columns(column(S 20 Join) column(L 40 >29 Join))',
	],
	[
		'a price that becomes its neighbour’s',
		columns( plan( 'S', '20' ) + plan( 'L', '40' ) ),
		columns( plan( 'S', '40' ) + plan( 'L', '60' ) ),
		'change change',
		'columns(column(S 20 >40 Join) column(L 40 >60 Join))',
	],
	[
		'a price beside a deleted column',
		columns( plan( 'S', '20' ) + plan( 'L', '40' ) ),
		columns( plan( 'L', '29' ) ),
		'remove change',
		'columns(-column(S 20 Join) column(L 40 >29 Join))',
	],
	[ 'one of three equal blocks', a + a + a, a + b + a, 'change', 'A A >B A' ],
	[
		'an addition before an edit',
		p( 'Free delivery' ),
		a + p( 'Free returns' ),
		'add change',
		'*A Free delivery >Free returns',
	],
	[ 'a deletion', a + b + c, a + c, 'remove', 'A -B C' ],
	[
		'the last block of a column',
		columns( column( a ) ),
		columns( column( '' ) ),
		'remove',
		'columns(column(-A))',
	],
	[
		'the first block of a column',
		columns( column( '' ) ),
		columns( column( a ) ),
		'change',
		'columns(column >column(A))',
	],
	[ 'a transform', a + b, h( 'A' ) + b, 'change', 'A >A B' ],
	[
		'a list into paragraphs',
		list( li( 'A' ) + li( 'B' ) ),
		a + b,
		'change',
		'list(A B) >A *B',
	],
	[ 'a move', a + b + c, b + c + a, 'move', '-A B C *A' ],
	[
		'grouping',
		a + b + c,
		group( a + b ) + c,
		'change',
		'A >group(A B) -B C',
	],
	[
		'a split',
		p( 'One two' ),
		p( 'One' ) + p( 'two' ),
		'add change',
		'*One One two >two',
	],
	[
		'a setting of a group',
		group( a ),
		group( a, { layout: { type: 'flex' } } ),
		'change',
		'group(A) >group(A)',
	],
	[ 'making a draft', a + b, p( 'A', DRAFT ) + b, 'remove', '-A B' ],
	[ 'publishing a draft', p( 'A', DRAFT ) + b, a + b, 'add', '*A B' ],
	[ 'a draft', p( 'A', other() ), p( 'B', other() ), 'draft', '@*B' ],
	[
		'a draft in a group that changes',
		group( p( 'A', other() ) ),
		group( p( 'B', other() ), { layout: { type: 'flex' } } ),
		'change',
		'group(@*B) >group(@*B)',
	],
	[
		'a removal staged by hand',
		a,
		p( 'A', fields( { removal: true } ) ),
		'timing',
		'-A',
	],
	[ 'a Note', a, p( 'A', { metadata: { noteId: 3 } } ), '', 'A' ],
	[
		'a block with a change',
		pair(),
		pair( 'New' ),
		'change',
		'Old >New @>Sale',
	],
	[
		'moving a pair',
		a + b + pair(),
		pair() + a + b,
		'move move',
		'-A -B Old @>Sale *A *B',
	],
	[
		'a locked block in a group',
		group( p( 'A', LOCKED ) ),
		group( p( 'B', LOCKED ) ),
		'change',
		'group(A) >group(B)',
	],
	[
		'a heading under a content-only lock',
		group( h( 'A' ) + b, { templateLock: 'contentOnly' } ),
		group( h( 'C' ) + b, { templateLock: 'contentOnly' } ),
		'change',
		'group(A B) >group(C B)',
	],
	[
		'a Classic block in a group',
		group( block( 'freeform', '<p>A</p>' ) ),
		group( block( 'freeform', '<p>B</p>' ) ),
		'change',
		'group(<p>A</p>) >group(<p>B</p>)',
	],
	[
		'deleting an invalid block',
		block( 'separator', '<div>X</div>' ) + a,
		a,
		'remove',
		'-separator A',
	],
] )( 'stages %s', ( _, before, after, kinds, saved ) => {
	expect( saveForLater( before, after ) ).toMatchObject( {
		kinds,
		saved,
		shown: saved,
	} );
} );

it.each( [
	[ 'classic', 'a Classic block', '<p>Old</p>', '<p>New</p>' ],
	[ 'classic', 'converting a Classic block', '<p>B</p><p>C</p>', b + c ],
	[ 'locked', 'a locked block', p( 'B', LOCKED ), p( 'C', LOCKED ) ],
	[ 'waiting', 'grouping a pair', pair(), group( pair() ) ],
	[
		'waiting',
		'ungrouping a draft of another release',
		group( b + p( 'C', other() ) ),
		b + p( 'C', other() ),
	],
	[
		'waiting',
		'deleting a block that has an end',
		p( 'B', fields( { unpublishAt: '2091-01-04T08:00:00Z' } ) ),
		'',
	],
] )( 'names as “%s”, and leaves unsaved, %s', ( kinds, _, before, after ) => {
	expect( saveForLater( a + before, a + after ) ).toMatchObject( {
		kinds,
		saved: outline( parse( a + before ) ),
		shown: outline( parse( a + after ) ),
	} );
} );

it( 'keeps to the limits of the site and the post type', () => {
	const kindsWith = ( limits ) => saveForLater( a, b, { limits } ).kinds;

	expect( kindsWith( { templateLock: 'all' } ) ).toBe( 'locked' );
	expect( kindsWith( { canBeDraft: () => false } ) ).toBe( 'type' );
	expect( kindsWith( { canBeTwice: () => false } ) ).toBe( 'type' );
} );

it( 'takes no setting that core fills in by itself for an edit', () => {
	const query = ( attributes ) =>
		block(
			'query',
			`<div class="wp-block-query">${ a }</div>`,
			attributes
		);
	const menu = ( ref ) =>
		`<!-- wp:navigation ${ JSON.stringify( { ref } ) } /-->`;
	const kindsOf = ( before, after ) =>
		saveForLater( before, after, { limits: { newestMenu: 7 } } ).kinds;
	const shown = {
		queryId: 4,
		query: { perPage: 10, inherit: true, excludeCurrent: null },
	};

	expect(
		kindsOf(
			query( { query: { perPage: 3, inherit: true } } ),
			query( shown )
		)
	).toBe( '' );
	expect(
		kindsOf(
			query( { query: { perPage: 3 } } ),
			query( { query: { perPage: 10 } } )
		)
	).toBe( 'change' );
	expect( kindsOf( menu(), menu( 7 ) ) ).toBe( '' );
	expect( kindsOf( menu(), menu( 5 ) ) ).toBe( 'change' );
} );

it( 'leaves an edit that is not chosen in the editor', () => {
	const result = saveForLater(
		p( 'Teh' ) + a + p( '40' ),
		p( 'The' ) + a + p( '29' ),
		{ isChosen: ( _, index ) => index === 1 }
	);

	expect( result ).toMatchObject( {
		saved: 'Teh A 40 >29',
		shown: 'The A 40 >29',
	} );
} );

it( 'names the releases that change the same block, or one around it', () => {
	const around = ( text ) =>
		group( p( text ), fields( { id: 'a' } ) ) +
		group( b, other( { id: 'b', replaces: 'a' } ) );

	expect( saveForLater( pair(), pair( 'New' ) ).edits ).toMatchObject( [
		{ overlaps: [ 'other' ] },
	] );
	expect( saveForLater( around( 'A' ), around( 'C' ) ).edits ).toMatchObject(
		[ { overlaps: [ 'other' ] } ]
	);
	expect( saveForLater( pair() + a, pair() + b ).edits ).toMatchObject( [
		{ overlaps: [] },
	] );
} );

it( 'keeps the bytes of old markup, which the editor would rewrite', () => {
	const old = block( 'list', '<ul><li>One</li></ul>' );
	const { kinds, stored } = saveForLater( old + a, old + b );

	expect( rewritten( old ) ).not.toContain( '<ul><li>' );
	expect( kinds ).toBe( 'change' );
	expect( stored.markup ).toContain( old );
} );

it( 'writes settings that could end their comment as core does', () => {
	const metadata = { name: '--> <b> & "\\' };
	const { stored } = saveForLater(
		'',
		serialize( {
			...parse( a )[ 0 ],
			attributes: { content: 'A', metadata },
		} )
	);

	expect( parse( stored.markup )[ 0 ].attributes.metadata ).toMatchObject(
		metadata
	);
	expect( stored.markup ).not.toMatch( /<b>|&/ );
} );

describe( 'a footnote', () => {
	const mark = ( id, number ) =>
		`<sup data-fn="${ id }" class="fn"><a href="#${ id }" id="${ id }-link">${ number }</a></sup>`;
	const old = { id: 'n', content: 'Old' };
	const saved = {
		markup: a + p( `B${ mark( 'n', 1 ) }` ),
		footnotes: [ old ],
	};

	it( 'that is added does not stage the blocks whose numbers it changes', () => {
		const added = { id: 'm', content: 'New' };
		const markup =
			p( `A${ mark( 'm', 1 ) }` ) + p( `B${ mark( 'n', 2 ) }` );

		expect(
			saveForLater( saved, { markup, footnotes: [ added, old ] } )
		).toMatchObject( {
			kinds: 'change',
			stored: { footnotes: [ added, old ] },
		} );
	} );

	it( 'that is reworded stages its block, with a note of its own', () => {
		const { kinds, stored } = saveForLater( saved, {
			...saved,
			footnotes: [ { id: 'n', content: 'New' } ],
		} );

		expect( kinds ).toBe( 'change' );
		expect( stored.footnotes ).toMatchObject( [ old, { content: 'New' } ] );
		expect( stored.markup ).toContain(
			mark( stored.footnotes[ 1 ].id, 1 )
		);
	} );
} );
