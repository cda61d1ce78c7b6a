import {
	block,
	column,
	columns,
	DRAFT,
	fields,
	group,
	h,
	openPost,
	p,
	store,
} from '../../../../tests/editor';
import differences from '../../../../tests/fixtures/differences.json';
import { toText } from '../block-text';
import { listChanges } from '../compare/changes';
import { outlineVersion, type Site } from '../compare/outline';
import { markWords } from '../compare/words';

const NOTES: Record< string, string > = { a: 'Tax', b: 'Tax', c: 'No tax' };
const SITE: Site = {
	presets: [ { slug: 'accent-1', name: 'Sun' } ],
	getNotes: ( markup ) =>
		NOTES[ /data-fn="(\w)"/.exec( markup )?.[ 1 ] ?? '' ]?.split( '\n' ) ??
		[],
};

async function compare( live: string, change: string ) {
	await openPost( live + change );
	const [ before, after ] = store
		.getBlocks()
		.map( ( each ) => outlineVersion( each, SITE ) );

	return listChanges( before!, after! ).flatMap( ( each ) => [
		[ each.title, ...each.remarks ].join( ' · ' ),
		...each.differences.map(
			( row ) => `${ row.label }: ${ row.before } > ${ row.after }`
		),
	] );
}

const button = ( href: string, color?: string ) =>
	block(
		'button',
		`<div class="wp-block-button"><a class="wp-block-button__link ${ color ? `has-${ color }-background-color has-background ` : '' }wp-element-button" href="${ href }">Join</a></div>`,
		{ backgroundColor: color }
	);
const image = ( src: string, alt = '' ) =>
	block(
		'image',
		`<figure class="wp-block-image"><img src="${ src }" alt="${ alt }"/></figure>`
	);
const gallery = ( ...names: string[] ) =>
	block(
		'gallery',
		`<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${ names.map( ( name ) => image( `/${ name }.png` ) ).join( '' ) }</figure>`
	);
const cover = ( url: string, id: number, inner: string ) =>
	block(
		'cover',
		`<div class="wp-block-cover"><img class="wp-block-cover__image-background wp-image-${ id }" alt="" src="${ url }" data-object-fit="cover"/><span aria-hidden="true" class="wp-block-cover__background has-background-dim-100 has-background-dim"></span><div class="wp-block-cover__inner-container">${ inner }</div></div>`,
		{ url, id }
	);
const plan = ( name: string, price: string ) =>
	column( h( name ) + p( price ) );
const noted = ( id: string, number: number ) =>
	p(
		`Ten<sup data-fn="${ id }" class="fn"><a href="#${ id }">${ number }</a></sup>`
	);
const menuLink = ( label: string ) =>
	`<!-- wp:navigation-link {"label":"${ label }","url":"/${ label }"} /-->`;

test.each< [ string, string, string, string[] ] >( [
	[
		'a button with a new link and color',
		button( '/join' ),
		button( '/sale', 'accent-1' ),
		[ 'Button “Join”', 'Link: /join > /sale', 'Background color:  > Sun' ],
	],
	[
		'a cover with a new image and heading',
		cover( '/a/old.jpg', 1, h( 'Hello' ) + p( 'Same' ) ),
		cover( '/a/new.jpg', 2, h( 'Sale' ) + p( 'Same' ) ),
		[
			'Cover “Sale”',
			'Image: old.jpg > new.jpg',
			'Heading “Sale”',
			'Text: Hello > Sale',
		],
	],
	[
		'an image of the same name from another folder',
		image( '/05/a.png', 'Rose' ),
		image( '/06/a.png', 'Tulip' ),
		[
			'Image “a.png”',
			'Image: /05/a.png > /06/a.png',
			'Alternative text: Rose > Tulip',
		],
	],
	[
		'a column that goes, beside one with a new price',
		columns(
			plan( 'Posy', '15' ) +
				plan( 'Classic', '25' ) +
				plan( 'Armful', '40' )
		),
		columns( plan( 'Posy', '15' ) + plan( 'Armful', '29' ) ),
		[
			'Column “Classic” · Removed',
			'Text: Classic\n25 > ',
			'Paragraph “29”',
			'Text: 40 > 29',
		],
	],
	[
		'a gallery in a new order, with a further image',
		gallery( 'a', 'b', 'c' ),
		gallery( 'c', 'a', 'b', 'd' ),
		[ 'Image “c.png” · Moved', 'Image “d.png” · Added', 'Image:  > d.png' ],
	],
	[
		'an inner draft and a staged removal',
		group( p( 'One' ) + p( 'Two' ) + p( 'Later', DRAFT ) ),
		group(
			p( 'One', DRAFT ) +
				p( 'Two', fields( { removal: true } ) ) +
				p( 'Much later', DRAFT )
		),
		[
			'Paragraph “One”',
			'Status: Live > Draft',
			'Paragraph “Two”',
			'Status: Live > Staged removal',
			'Paragraph “Much later” · Draft',
			'Text: Later > Much later',
		],
	],
	[
		'an edit inside a draft, and a draft inside a new block',
		group( group( p( 'A' ), DRAFT ) ),
		group(
			group( p( 'B' ), DRAFT ) +
				columns( column( p( 'C' ) + p( 'D', DRAFT ) ) )
		),
		[
			'Paragraph “B” · Inside a draft',
			'Text: A > B',
			'Columns “C” · Added',
			'Text:  > C',
			'Paragraph “D” · Added · Draft',
			'Text:  > D',
		],
	],
	[
		'formatting, and a link in the text',
		p( 'Buy <a href="/a">it</a> <a href="/b">now</a>' ),
		p( '<strong>Buy</strong> <a href="/a">it</a> now' ),
		[ 'Paragraph “Buy it now”', 'Link: /b > ', 'Bold:  > Buy' ],
	],
	[
		'two links that change places',
		p( '<a href="/a">Tea</a> <a href="/b">cake</a>' ),
		p( '<a href="/b">Tea</a> <a href="/a">cake</a>' ),
		[ 'Paragraph “Tea cake”', 'Link: /a > /b', 'Link: /b > /a' ],
	],
	[
		'a transformed block',
		group( p( 'Hours' ) ),
		group( h( 'Hours' ) ),
		[
			'Heading “Hours”',
			'Block type: Paragraph > Heading',
			'Heading level:  > 2',
		],
	],
	[
		'a block whose content is its settings',
		menuLink( 'Shop' ),
		menuLink( 'Sale' ),
		[ 'Custom Link', 'Label: Shop > Sale', 'Link: /Shop > /Sale' ],
	],
	[
		'an edited footnote',
		noted( 'a', 1 ),
		noted( 'c', 2 ),
		[ 'Paragraph “Ten*”', 'Footnotes: Tax > No tax' ],
	],
	[
		'a copy that differs only in its ids',
		group( noted( 'a', 1 ) + p( 'X', fields( { id: 'x' } ) ), {
			metadata: { noteId: 4 },
		} ),
		group( noted( 'b', 2 ) + p( 'X', fields( { id: 'y' } ) ), {
			...DRAFT,
			...fields( { replaces: 'g' } ),
		} ),
		[],
	],
] )( 'Compare lists %s', async ( _, live, change, expected ) => {
	expect( await compare( live, change ) ).toEqual( expected );
} );

test( 'a change that has no name is shown in the HTML', async () => {
	const rows = await compare(
		p( '<span lang="en">Gift</span>' ),
		p( '<span lang="de">Gift</span>' )
	);

	expect( rows ).toEqual( [
		'Paragraph “Gift”',
		expect.stringMatching( /^HTML: .*lang="en".* > .*lang="de"/s ),
	] );
} );

test( 'changed words that follow each other are marked as one phrase', () => {
	expect(
		markWords( 'Open on two days', 'Open every single day' ).after
	).toEqual( [
		{ text: 'Open ', isChanged: false },
		{ text: 'every single day', isChanged: true },
	] );
} );

test( 'an excerpt names an image only where there are no words', () => {
	expect( toText( cover( '/a.jpg', 1, h( 'Sale' ) ) ) ).toBe( 'Sale' );
	expect( toText( image( '/a.png', 'Rose' ) ) ).toBe( '[a.png Rose]' );
} );

test.each( differences )(
	'names a difference as a release’s list of changes does: $label, $after',
	async ( { live, change, label, before, after } ) => {
		expect( ( await compare( live, change ) ).slice( 1 ) ).toEqual( [
			`${ label }: ${ before } > ${ after }`,
		] );
	}
);
