import { readPath, rebaseEdits, withPath } from '../values';

const palette = ( ...colors: string[] ) => ( {
	color: {
		palette: {
			// Numbers as slugs must keep their order.
			theme: colors.map( ( color, index ) => ( {
				slug: String( 20 - index ),
				color,
			} ) ),
		},
	},
} );
const THEME = { settings: palette( 'white', 'yellow' ) };
const ACCENT = [ 'settings', 'color', 'palette', 'theme', '19' ];

describe( 'withPath', () => {
	it( 'fills in the theme’s other presets', () => {
		const red = { slug: '19', color: 'red' };
		const result = withPath( {}, ACCENT, red, THEME );

		expect( result ).toEqual( { settings: palette( 'white', 'red' ) } );
		expect( readPath( result, ACCENT ) ).toBe( red );
	} );

	it( 'starts a list for the first preset, and removes one', () => {
		const own = { slug: 'own', color: 'red' };

		expect( withPath( {}, [ 'custom', 'own' ], own ) ).toEqual( {
			custom: [ own ],
		} );
		expect( withPath( THEME, ACCENT, undefined ) ).toEqual( {
			settings: palette( 'white' ),
		} );
	} );
} );

test.each( [
	[
		'a field that was left alone follows, and footnotes do not',
		{ meta: { price: '40', size: 'S', footnotes: 'old' } },
		{ meta: { price: '40', size: 'M', footnotes: 'old' } },
		{ meta: { price: '29', size: 'S', footnotes: 'new' } },
		{ meta: { price: '29', size: 'M', footnotes: 'old' } },
	],
	[
		'an edit wins, and a list is one value',
		{ meta: { price: '40', days: [ 1 ] } },
		{ meta: { price: '45', days: [] } },
		{ meta: { price: '29', days: [ 1, 2 ] } },
		{ meta: { price: '45', days: [] } },
	],
	[
		'a field that is not sent stays out',
		{ meta: { size: 'S', box: { price: '40' } } },
		{ meta: { size: 'M' } },
		{ meta: { size: 'S', box: { price: '29' } } },
		{ meta: { size: 'M' } },
	],
	[
		'a color that has started stays',
		{ settings: {} },
		{ settings: palette( 'black', 'yellow' ) },
		{ settings: palette( 'white', 'red' ) },
		{ settings: palette( 'black', 'red' ) },
	],
	[
		'a color that has ended does not come back',
		{ settings: palette( 'white', 'red' ) },
		{ settings: palette( 'black', 'red' ) },
		{ settings: {} },
		{ settings: palette( 'black', 'yellow' ) },
	],
	[
		'a reset takes only what the editor showed',
		{ styles: { color: { text: 'grey' } } },
		{ styles: {} },
		{ styles: { color: { text: 'grey', background: 'red' } } },
		{ styles: { color: { background: 'red' } } },
	],
] )( 'rebaseEdits: %s', ( _, base, edits, present, expected ) => {
	expect( rebaseEdits( base, edits, present, THEME ) ).toEqual( expected );
} );
