/**
 * The page that a shop prepares its sale on: Twenty Twenty-Five's patterns, as the inserter leaves them.
 */
import type { Page } from '@playwright/test';
import type { Admin, RequestUtils } from '@wordpress/e2e-test-utils-playwright';
import { block, paragraph, savePost } from './draft-controls';

/** The folder of the theme's images, such as `category-cactus.webp`. */
export const THEME_IMAGES = '/wp-content/themes/twentytwentyfive/assets/images';

export const DELIVERY_NOTE = 'Delivery takes three to five days.';

// The theme has no pattern with a Gallery block.
function gallery(): string {
	const images = [ 'anthuriums', 'cactus', 'sunflowers' ].map( ( name ) =>
		block(
			'image',
			`<figure class="wp-block-image"><img src="${ THEME_IMAGES }/category-${ name }.webp" alt="${ name }"/></figure>`
		)
	);
	return block(
		'gallery',
		`<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${ images.join( '' ) }</figure>`,
		{ linkTo: 'none' }
	);
}

/**
 * Publishes the landing page and leaves it open in the editor, saved. From the top, it has:
 *
 * - a full-width Cover, taller than the window, with the heading "Tell your story" and a "Learn more" button;
 * - three pricing columns, whose prices are the headings "0€", "20€" and "40€", each with a "Join" button;
 * - a gallery of three images, and the paragraph `DELIVERY_NOTE`, which are in no pattern;
 * - a call to action with a button.
 *
 * Since WordPress 7.0, the blocks in the three patterns are content-only.
 */
export async function editLandingPage( {
	admin,
	page,
	requestUtils,
}: {
	admin: Admin;
	page: Page;
	requestUtils: RequestUtils;
} ) {
	const post = await requestUtils.rest< { id: number; link: string } >( {
		method: 'POST',
		path: '/wp/v2/pages',
		data: {
			title: 'Flower shop',
			status: 'publish',
			template: 'page-no-title',
			content: gallery() + paragraph( DELIVERY_NOTE ),
		},
	} );
	await admin.editPost( post.id );
	await page
		.frameLocator( '[name=editor-canvas]' )
		.getByText( DELIVERY_NOTE )
		.waitFor();

	await page.evaluate( async () => {
		const { blocks, data } = window.wp;
		await data.resolveSelect( 'core' ).getBlockPatterns();
		const editor = data.select( 'core/block-editor' );
		const root = editor.getBlockRootClientId(
			editor.getBlocksByName( 'core/gallery' )[ 0 ]
		);
		const places = {
			'cta-centered-heading': 2,
			'pricing-3-col': 0,
			'hero-full-width-image': 0,
		};
		for ( const [ name, index ] of Object.entries( places ) ) {
			// The inserter reads a pattern through this selector, which adds `metadata.patternName`.
			const pattern = editor.__experimentalGetParsedPattern(
				`twentytwentyfive/${ name }`
			);
			const copies = pattern.blocks.map( ( each: unknown ) =>
				blocks.cloneBlock( each )
			);
			await data
				.dispatch( 'core/block-editor' )
				.insertBlocks( copies, index, root, false );
		}
	} );
	await savePost( page );
	return post;
}
