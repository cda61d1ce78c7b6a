import { expect, test } from './support';

test( 'the editor starts with the plugin', async ( { admin, page } ) => {
	await admin.createNewPost();

	await page.waitForFunction(
		"wp.hooks.hasFilter( 'blocks.registerBlockType', 'my-extension/main' )"
	);
	await expect(
		page.getByRole( 'button', { name: 'Publish', exact: true } )
	).toBeVisible();
} );
