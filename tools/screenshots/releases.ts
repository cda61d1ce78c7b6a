/**
 * `npm run build && npx tsx tools/screenshots/releases.ts`: takes the pictures of docs/guide-releases.md.
 */
import { waitForEditor } from '../../tests/e2e/support/loading';
import { button, panelButton } from '../../tests/e2e/support/staging';
import { shoot, withDemo } from './session';

withDemo( async ( page, id ) => {
	const dialog = page.getByRole( 'dialog' );
	const canvas = page.frameLocator( '[name="editor-canvas"]' );
	const shootDialog = async ( name: string ) => {
		await shoot( dialog, name );
		await button( dialog, 'Cancel' ).click();
	};

	await page.goto( `/wp-admin/post.php?action=edit&post=${ id }` );
	await waitForEditor( page );
	await canvas.getByText( 'free vase' ).click();
	await panelButton( page, 'Add to a release' ).click();
	await dialog.getByLabel( 'Weekend sale' ).waitFor();
	await shootDialog( 'release-join' );

	await page.setViewportSize( { width: 1280, height: 818 } );
	await page.goto( '/wp-admin/tools.php?page=draft-blocks&tab=releases' );
	await page.getByRole( 'link', { name: 'Weekend sale' } ).click();
	await page.getByText( 'Shop menu' ).waitFor();
	await shoot( page, 'release' );

	await button( page, 'Postpone' ).click();
	await shootDialog( 'release-postpone' );

	await button( page, 'Publish now' ).click();
	await dialog.getByRole( 'list' ).waitFor();
	await shootDialog( 'release-publish' );

	const preview = page.getByRole( 'link', { name: 'Preview in new tab' } );
	await page.setViewportSize( { width: 1280, height: 620 } );
	await page.goto( String( await preview.getAttribute( 'href' ) ) );
	await page.getByText( 'Free delivery' ).waitFor();
	await shoot( page, 'release-preview' );
} );
