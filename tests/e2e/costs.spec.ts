import { markup } from '../../tools/bench/posts';
import { expect, test } from './support';
import { countCosts, watchCosts } from './support/costs';
import { draftToggle } from './support/draft-controls';

test( 'other blocks neither render nor subscribe because of us, and the scripts are small', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	const post = await requestUtils.createPost( {
		content: markup( 20, 'paragraphs' ),
		status: 'draft',
		date_gmt: '2026-01-01T00:00:00',
	} );
	const scripts = await watchCosts( page );
	await admin.editPost( post.id );
	await expect( editor.canvas.locator( '.draft-block' ) ).toHaveCount( 4 );
	// The Drafts panel opens by itself, so its script counts.
	await editor.openDocumentSettingsSidebar();
	await expect( page.locator( '.draft-blocks-drafts li' ) ).toHaveCount( 4 );

	const costs = await countCosts( page, scripts, [
		'First of 1.',
		'Third of 1.',
		'First of 2.',
	] );

	expect( costs ).toMatchObject( {
		rendersElsewhere: 0,
		subscriptionsElsewhere: 0,
	} );
	// Our panel does not put a paragraph's typography behind a tab.
	await expect( draftToggle( page ) ).toBeVisible();
	await expect(
		page.getByRole( 'heading', { name: 'Typography' } )
	).toBeVisible();
	await expect( page.getByRole( 'tab', { name: 'Styles' } ) ).toHaveCount(
		0
	);
	// Only the zip is sure to hold minified scripts.
	expect( costs.gzippedBytes ).toBeLessThanOrEqual(
		process.env.PLUGIN_ZIP ? 25000 : Infinity
	);
} );
