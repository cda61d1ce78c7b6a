import { createBlock, switchToBlockType } from '@wordpress/blocks';
import {
	actions,
	block,
	chooseOption,
	DRAFT,
	edit,
	expectEdit,
	expectRefusal,
	idOf,
	openPost,
	outline,
	p,
	selectBlocks,
	store,
} from '../../../../tests/editor';

// Custom HTML has inner blocks, and a gallery a source, only since WordPress 7.
const testSince7 = process.env.WP_RELEASE === '6.8' ? test.skip : test;

const toCode = () =>
	edit( () => {
		const html = store.getBlock( idOf( 'html' ) );
		actions.replaceBlocks(
			html.clientId,
			switchToBlockType( html, 'core/code' )
		);
	} );

testSince7( 'Custom HTML does not print the draft inside it as code', () =>
	expectRefusal(
		block( 'html', `<div>Live${ p( 'Secret', DRAFT ) }</div>` ),
		toCode
	)
);

testSince7( 'Custom HTML that is converted to blocks keeps its draft', () =>
	expectEdit(
		block( 'html', p( 'Live' ) + p( 'Secret', DRAFT ) ),
		async () => {
			await selectBlocks( 'html' );
			await chooseOption( 'Convert to Blocks' );
		},
		'p:Live *p:Secret'
	)
);

testSince7(
	'a gallery of attached images that becomes a fixed one hides those that only drafts use',
	async () => {
		const image = ( id: number, attributes = {} ) =>
			block(
				'image',
				`<figure class="wp-block-image"><img alt="" class="wp-image-${ id }"/></figure>`,
				{ id, ...attributes }
			);
		await openPost(
			`${ image( 1, DRAFT ) + image( 2, DRAFT ) + image( 2 ) }<!-- wp:gallery {"dynamicContent":{"source":"core/attached-media"}} /-->`
		);
		const images = [ 1, 2, 3 ].map( ( id ) =>
			createBlock( 'core/image', { id } )
		);
		// As "Detach Gallery" does, with the images that the server has listed.
		await edit( () => {
			const gallery = idOf( 'gallery' );
			actions.replaceInnerBlocks( gallery, images );
			actions.updateBlockAttributes( gallery, {
				dynamicContent: undefined,
			} );
		} );

		expect( outline() ).toContain( 'gallery(*image image image)' );
	}
);
