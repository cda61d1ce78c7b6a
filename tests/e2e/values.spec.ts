import { expect, test } from './support';
import { block, paragraph, savePost } from './support/draft-controls';
import { create } from './support/overview';
import { audit } from './support/quality';
import { removeSale } from './support/sale';
import { button } from './support/staging';
import { comeBack } from './support/timeline';

const RELEASES = '/draft-blocks/v1/releases';

const bindTo = ( key: string ) => ( {
	bindings: { content: { source: 'core/post-meta', args: { key } } },
} );

test.beforeEach( ( { requestUtils } ) =>
	requestUtils.activatePlugin( 'other-plugins' )
);
test.afterEach( async ( { requestUtils } ) => {
	await removeSale( requestUtils );
	await create( requestUtils, 'settings', { description: '' } );
	await requestUtils.deactivatePlugin( 'other-plugins' );
} );

test( 'what is typed in a draft’s field or tagline is staged, changed, dropped and followed', async ( {
	admin,
	editor,
	page,
	problems,
	requestUtils,
} ) => {
	test.slow();
	await create( requestUtils, 'settings', { description: 'Since 1998' } );
	const post = await create( requestUtils, 'posts', {
		title: 'Tulips',
		status: 'publish',
		meta: { price: '40', size: 'Small' },
		content:
			paragraph( '', {
				isBlockDraft: true,
				metadata: bindTo( 'price' ),
			} ) +
			paragraph( '', { metadata: bindTo( 'size' ) } ) +
			block( 'site-tagline', '', { isBlockDraft: true } ),
	} );
	await admin.editPost( post.id );
	await editor.openDocumentSettingsSidebar();
	const { canvas } = editor;
	const dialog = page.getByRole( 'dialog' );
	const topBar = page.getByRole( 'region', { name: 'Editor top bar' } );
	const panel = page.locator( '.draft-blocks-drafts' );
	const title = canvas.getByRole( 'textbox', { name: 'Add title' } );
	const [ price, size ] = [ 0, 1 ].map( ( index ) =>
		canvas.locator( '[data-type="core/paragraph"]' ).nth( index )
	);
	const tagline = canvas.locator( '[data-type="core/site-tagline"]' );
	const readLive = async () => {
		const saved = await requestUtils.rest( {
			path: `/wp/v2/posts/${ post.id }`,
		} );
		const { description } = await requestUtils.getSiteSettings();
		return [
			saved.title.rendered,
			saved.meta.price,
			saved.meta.size,
			description,
		];
	};
	const run = async ( action: string ) => {
		const [ { id } ] = await requestUtils.rest( { path: RELEASES } );
		await requestUtils.rest( {
			method: 'POST',
			path: `${ RELEASES }/${ id }/${ action }`,
		} );
	};

	await test.step( 'a plain Save asks, and publishes nothing', async () => {
		await title.fill( 'Red tulips' );
		await price.fill( '29' );
		await tagline.fill( 'Sale on now' );
		await button( topBar, 'Save' ).click();
		await button(
			page.locator( '.entities-saved-states__panel' ),
			'Save'
		).click();
		await expect( dialog ).toContainText(
			/draft “Paragraph”.*draft “Site Tagline”/
		);
		await button( dialog, 'Save for later' ).click();
		await expect( dialog.getByRole( 'listitem' ) ).toHaveText( [
			/Title.*Tulips.*Red tulips/,
			/40.*29/,
			/Tagline.*Since 1998.*Sale on now/,
		] );
		expect( await readLive() ).toEqual( [
			'Tulips',
			'40',
			'Small',
			'Since 1998',
		] );
	} );

	await test.step( 'an unticked value stays unsaved, and the others show what is live', async () => {
		await dialog.getByRole( 'checkbox', { name: 'Title' } ).uncheck();
		await button( dialog, 'Save to release' ).click();
		await expect( price ).toHaveText( '40' );
		await expect( tagline ).toHaveText( 'Since 1998' );
		await expect( title ).toHaveText( 'Red tulips' );
	} );

	await test.step( 'a save that fails halfway leaves the staged values as they were', async () => {
		await price.fill( '9' );
		await tagline.fill( 'Last day' );
		problems.allow( /status of 403/ );
		await page.route( /\/values\b/, ( route ) =>
			/releases.*"route":"\/wp\/v2\/settings"/.test(
				route.request().url() + route.request().postData()
			)
				? route.fulfill( {
						status: 403,
						json: { message: 'No.', data: { status: 403 } },
					} )
				: route.fallback()
		);
		await button( topBar, 'Save for later' ).click();
		await dialog.getByRole( 'radio', { name: 'Changes to' } ).check();
		await button( dialog, 'Save to release' ).click();
		await expect( dialog ).toContainText( 'Nothing was saved. No.' );
		await page.unrouteAll();
		await button( dialog, 'Cancel' ).click();
		await price.fill( '40' );
		await tagline.fill( 'Since 1998' );
	} );

	await test.step( 'a page with staged values asks before its title goes live', async () => {
		await button( topBar, 'Save' ).click();
		await expect( dialog ).toContainText( 'has changes waiting' );
		await button( dialog, 'Publish these edits now' ).click();
		await expect
			.poll( readLive )
			.toEqual( [ 'Red tulips', '40', 'Small', 'Since 1998' ] );
	} );

	await test.step( 'the Drafts panel changes a value, takes the post offline, and drops that', async () => {
		await page.getByRole( 'tab', { name: 'Post' } ).click();
		await button( panel, 'Change “Tagline”' ).click();
		await dialog.getByRole( 'textbox' ).fill( 'Two days only' );
		await audit( 'change-value', dialog );
		await page.keyboard.press( 'Enter' );
		await expect( button( panel, 'Change “Tagline”' ) ).toBeFocused();

		await button( panel, 'Take offline with a release' ).click();
		await button( dialog, 'Apply' ).click();
		const rows = panel.locator( '.draft-blocks-values li' );
		await expect( rows ).toHaveText( [
			/40.*29/,
			/Status/,
			/Two days only/,
		] );
		await audit( 'values', panel.locator( '..' ) );
		await button( panel, 'Drop “Status”' ).click();
		await expect( rows ).toHaveCount( 2 );
	} );

	await test.step( 'an edit to one field brings back no stale value of another', async () => {
		await size.fill( 'Medium' );
		await run( 'publish' );
		await comeBack( page );
		await expect( price ).toHaveText( '29' );
		await expect( tagline ).toHaveText( 'Two days only' );
		await expect( size ).toHaveText( 'Medium' );
		await savePost( page );
		expect( await readLive() ).toEqual( [
			'Red tulips',
			'29',
			'Medium',
			'Two days only',
		] );

		// This time the editor has no chance to catch up.
		await size.fill( 'Large' );
		await run( 'revert' );
		await button( topBar, 'Save' ).click();
		await button( dialog, 'Publish these edits now' ).click();
		await expect
			.poll( readLive )
			.toEqual( [ 'Red tulips', '40', 'Large', 'Since 1998' ] );
	} );
} );
