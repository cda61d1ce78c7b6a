/**
 * `npm run build && npx tsx tools/screenshots/releases.ts`: takes the guide's pictures of a release.
 */
import { shoot, withDemo } from './session';

withDemo( async ( page ) => {
	await page.setViewportSize( { width: 1280, height: 818 } );
	await page.goto( '/wp-admin/tools.php?page=draft-blocks&tab=releases' );
	await page.getByRole( 'link', { name: 'Weekend sale' } ).click();
	await page.getByText( 'Shop menu' ).waitFor();
	await shoot( page, 'release' );

	const preview = page.getByRole( 'link', { name: 'Preview in new tab' } );
	await page.setViewportSize( { width: 1280, height: 620 } );
	await page.goto( String( await preview.getAttribute( 'href' ) ) );
	await page.getByText( 'Free delivery' ).waitFor();
	await shoot( page, 'release-preview' );

	await page.setViewportSize( { width: 1280, height: 760 } );
	await page.getByRole( 'button', { name: /^Changes/ } ).click();
	await page.getByText( 'Shop menu' ).waitFor();
	await shoot( page, 'release-review' );
} );
