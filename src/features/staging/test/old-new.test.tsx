import { renderToString } from '@wordpress/element';
import { OldNew, type OldAndNew } from '../compare/old-new';

function show( change: OldAndNew ) {
	const box = document.createElement( 'div' );
	box.innerHTML = renderToString( <OldNew { ...change } /> );
	const texts = ( selector ) =>
		[ ...box.querySelectorAll( selector ) ].map( ( e ) => e.textContent );
	return { box, text: box.textContent, texts };
}

test( 'a short change reads on one line, with only its changed words marked', () => {
	const { text, texts } = show( { before: '20€', after: '12€' } );

	expect( text ).toBe( '20€ → 12€' );
	expect( texts( 'del, ins' ) ).toEqual( [ '20', '12' ] );
} );

test( 'a long change keeps every changed word, and shortens the rest', () => {
	const rest = ' and so on'.repeat( 30 );
	const added = 'x'.repeat( 200 );
	const { text, texts } = show( {
		before: `<b>${ rest }`,
		after: `<b>${ rest } ${ added }`,
	} );

	expect( text ).toMatch( /^Old <b> and.{25,40} … .{30,40} New <b>/ );
	expect( texts( 'ins' ) ).toEqual( [ ` ${ added }` ] );
} );

test( 'what comes, goes or stays is shown once', () => {
	expect( show( { before: null, after: 'Sale' } ).text ).toBe( 'New Sale' );
	expect( show( { before: 'Note' } ).text ).toBe( 'Old Note ' );
	expect( show( { before: 'Moved', after: 'Moved' } ).text ).toBe( 'Moved' );
} );

test( 'images have thumbnails, and colors swatches', () => {
	const { box: images } = show( {
		type: 'image',
		beforeMedia: '/a.jpg',
		afterMedia: '/b.jpg',
	} );
	const { box: color } = show( { type: 'color', afterMedia: 'red' } );

	expect( images.innerHTML ).toMatch( /src="\/a\.jpg".*src="\/b\.jpg"/ );
	expect( color.innerHTML ).toContain( 'background-color:red' );
} );
