import { registerCoreBlocks } from '@wordpress/block-library';
import { parse, serialize } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import { DRAFT, group, p } from '../../../../tests/editor/markup';
import { outlineOf } from '../../../../tests/editor/outline';
import cases from '../../../../tests/fixtures/mistyped-marks.json';
import { mendMarks } from '../mend-marks';

const REST = '<p>Secret</p><!-- /wp:paragraph -->';

/** What the editor would save of some markup. */
const saved = ( markup: string ) =>
	outlineOf( parse( serialize( parse( mendMarks( markup ) ) ) ) );

beforeAll( () => {
	addFilter( 'blocks.registerBlockType', 'test', ( type ) => ( {
		...type,
		attributes: {
			...type.attributes,
			isBlockDraft: { type: 'boolean' },
			metadata: { type: 'object' },
		},
	} ) );
	registerCoreBlocks();
} );

it.each( cases )( '$opener', ( { opener, server } ) => {
	const secret = server === 'publishes' ? 'p:Secret' : '*p:Secret';

	expect( saved( p( 'A' ) + opener + REST + p( 'B', DRAFT ) ) ).toBe(
		`p:A ${ secret } *p:B`
	);
} );

it.each( [ ',},},}', '}}' ] )(
	'keeps the other attributes of JSON that ends in %s',
	( end ) => {
		const json = `{"isBlockDraft":true,"placeholder":"a,} \\u002d\\u002d>","metadata":{"draftBlocks":{"id":"b"${ end }`;
		const [ block ] = parse(
			mendMarks( `<!-- wp:paragraph ${ json } -->${ REST }` )
		);

		expect( block?.attributes ).toMatchObject( {
			isBlockDraft: true,
			placeholder: 'a,} -->',
			metadata: { draftBlocks: { id: 'b' } },
		} );
	}
);

it.each( [
	[
		'a live opener that runs on into it',
		'<!-- wp:paragraph {"dropCap":false}--><p>A</p><!-- /wp:paragraph -->',
		'p:A *p:Secret',
	],
	[
		'a draft whose closer is misspelt',
		p( 'A', DRAFT ).replace( '/wp:paragraph', '/wp:para' ) + p( 'B' ),
		'*p:A p:B *p:Secret',
	],
	[ 'a closer with no opener', '<!-- /wp:group -->', '*p:Secret' ],
] )( 'a draft stays a block after %s', ( _, before, expected ) => {
	expect( saved( before + p( 'Secret', DRAFT ) ) ).toBe( expected );
} );

it( 'a block that is not closed stays in a draft that is not closed', () => {
	const markup = group( p( 'Secret' ), DRAFT ).replace(
		/<!-- \/wp:\w+ -->/g,
		''
	);
	const blocks = parse( mendMarks( markup.replace( '</div>', '' ) ) );

	expect( outlineOf( blocks ) ).toBe( '*group(p:Secret)' );
	expect( console ).toHaveWarned();
	expect( console ).toHaveErrored();
} );

it( 'leaves sound markup, and all markup without a mark, as it is', () => {
	for ( const markup of [
		group( `${ p( 'A', DRAFT ) }<!-- wp:acme/void {"a":{}} /-->` ),
		'<!-- wp:paragraph {"a":1,}--><!-- /wp:a --><!-- /wp:b -->',
		`${ p( 'Set isBlockDraft: true' ) }<!-- /wp:a --><!-- wp:b {a:1} -->`,
	] ) {
		expect( mendMarks( markup ) ).toBe( markup );
	}
} );
