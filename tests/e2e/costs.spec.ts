import { expect, test } from './support';
import { countCosts, watchCosts } from './support/costs';
import { draftToggle } from './support/draft-controls';

const section = (
	number: number
) => `<!-- wp:group {"layout":{"type":"constrained"}} --><div class="wp-block-group">
<!-- wp:heading --><h2 class="wp-block-heading">Section ${ number }</h2><!-- /wp:heading -->
<!-- wp:paragraph --><p>First of ${ number }. Some words.</p><!-- /wp:paragraph -->
<!-- wp:paragraph --><p>Second of ${ number }. Some words.</p><!-- /wp:paragraph -->
<!-- wp:paragraph {"isBlockDraft":true} --><p>Third of ${ number }. Some words.</p><!-- /wp:paragraph -->
</div><!-- /wp:group -->`;

test( 'other blocks neither render nor subscribe because of us, and the scripts are small', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	const post = await requestUtils.createPost( {
		content: [ 1, 2, 3, 4 ].map( section ).join( '' ),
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
