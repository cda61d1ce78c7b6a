import {
	parse,
	registerBlockType,
	serialize,
	setUnregisteredTypeHandlerName,
} from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import { isDraft } from '../../../model/fields';
import { keepMark } from '../keep-mark';
import marks from '../../../../tests/fixtures/draft-marks.json';

beforeAll( () => {
	addFilter( 'blocks.getBlockAttributes', 'test/keep-mark', keepMark );
	for ( const name of [ 'test/known', 'core/missing' ] ) {
		registerBlockType( name, {
			apiVersion: 3,
			title: name,
			category: 'text',
			attributes: { isBlockDraft: { type: 'boolean', default: false } },
			save: () => null,
		} );
	}
	setUnregisteredTypeHandlerName( 'core/missing' );
} );

describe.each( marks )(
	'$attributes',
	( { attributes, isDraft: expected } ) => {
		const json = JSON.stringify( attributes );

		it( `is read as ${ expected }`, () => {
			expect( isDraft( attributes ) ).toBe( expected );
		} );

		it( 'means the same after a load and a save', () => {
			expect(
				serialize( parse( `<!-- wp:test/known ${ json } /-->` ) )
			).toBe(
				expected
					? '<!-- wp:test/known {"isBlockDraft":true} /-->'
					: '<!-- wp:test/known /-->'
			);
		} );

		it( 'shows on a block of an unknown type', () => {
			const [ block ] = parse(
				`<!-- wp:test/unknown ${ json } -->{} --><!-- /wp:test/unknown -->`
			);

			expect( block?.attributes.isBlockDraft ).toBe( expected );
		} );
	}
);
