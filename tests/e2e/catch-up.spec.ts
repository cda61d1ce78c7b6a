import { BLOCK_THEME, CLASSIC_THEME, expect, test } from './support';
import { block, group, paragraph, saveWidgets } from './support/draft-controls';
import { create } from './support/overview';
import { removeSale } from './support/sale';
import { comeBack, findEntry, startSoon } from './support/timeline';

const DRAFT = { isBlockDraft: true };

test.afterEach( async ( { requestUtils } ) => {
	await requestUtils.activateTheme( BLOCK_THEME );
	await removeSale( requestUtils );
} );

test( 'the site editor catches up with a part, and with a page that it shows again', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	await create( requestUtils, 'template-parts/twentytwentyfive//header', {
		content: paragraph( 'Banner', DRAFT ) + block( 'site-title', '' ),
	} );
	const shop = await create( requestUtils, 'pages', {
		title: 'Shop',
		content: paragraph( 'Offer', DRAFT ) + paragraph( 'Welcome' ),
	} );
	const offer = editor.canvas.getByText( 'Offer', { exact: true } );
	const banner = editor.canvas.getByText( 'Banner', { exact: true } );
	const listUnsaved = () =>
		page.evaluate( () =>
			window.wp.data
				.select( 'core' )
				.__experimentalGetDirtyEntityRecords()
				.map( ( { name } ) => name )
		);
	await admin.visitSiteEditor( {
		postType: 'page',
		postId: shop.id,
		canvas: 'edit',
	} );
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/editor' )
			.setRenderingMode( 'template-locked' )
	);

	await test.step( 'the banner is published from the overview while the user types', async () => {
		await expect( banner ).toContainClass( 'draft-block' );
		await editor.canvas.getByText( 'Welcome' ).click();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( ' to' );
		const path = await findEntry( requestUtils, { search: 'Banner' } );
		await requestUtils.rest( {
			method: 'POST',
			path: `${ path }/publish`,
		} );
		await comeBack( page );
		await expect( banner ).not.toContainClass( 'draft-block' );
		await page.keyboard.type( ' the shop' );
		expect( await listUnsaved() ).toEqual( [ 'page' ] );
	} );

	await test.step( 'a start passes while the header is open', async () => {
		await editor.selectBlocks(
			editor.canvas.locator( 'header.wp-block-template-part' )
		);
		await editor.clickBlockToolbarButton( 'Edit original' );
		await expect( offer ).toHaveCount( 0 );
		await startSoon( page, requestUtils, { post: shop.id } );
		await page.goBack();
		await expect( offer ).not.toContainClass( 'draft-block' );
		await expect(
			editor.canvas.getByText( 'Welcome to the shop' )
		).toBeVisible();
	} );
} );

test( 'the widgets screen catches up, and keeps its widget', async ( {
	admin,
	page,
	requestUtils,
} ) => {
	await requestUtils.activateTheme( CLASSIC_THEME );
	await requestUtils.deleteAllWidgets();
	await requestUtils.addWidgetBlock(
		group( paragraph( 'Hours' ) + paragraph( 'Holiday', DRAFT ) ),
		'sidebar-1'
	);
	const holiday = page.getByText( 'Holiday', { exact: true } );
	await admin.visitAdminPage( 'widgets.php' );
	await expect( holiday ).toContainClass( 'draft-block' );
	await page.getByText( 'Hours', { exact: true } ).fill( 'New hours' );

	await startSoon( page, requestUtils, { search: 'Holiday' } );
	await comeBack( page );
	await expect( holiday ).not.toContainClass( 'draft-block' );
	await saveWidgets( page );

	expect(
		await requestUtils.rest( { path: '/wp/v2/widgets' } )
	).toMatchObject( [
		{ rendered: expect.stringMatching( /New hours.*Holiday/s ) },
	] );
	await requestUtils.deleteAllWidgets();
} );

test( 'Quick Edit that was opened during a sale does not publish its page again', async ( {
	admin,
	page,
	requestUtils,
} ) => {
	const offer = await create( requestUtils, 'pages', {
		title: 'Offer',
		status: 'draft',
	} );
	const post = ( path, data = {} ) =>
		requestUtils.rest( { method: 'POST', path, data } );
	const { id } = await post( '/draft-blocks/v1/releases', {
		name: 'Sale',
		posts: [ offer.id ],
	} );
	await post( `/draft-blocks/v1/releases/${ id }/publish` );
	await admin.visitAdminPage( 'edit.php', 'post_type=page' );
	const row = page.locator( `#post-${ offer.id }` );
	const form = page.locator( `#edit-${ offer.id }` );
	const update = async ( change ) => {
		await row.hover();
		await row.getByRole( 'button', { name: /Quick edit/ } ).click();
		await change();
		await form.getByRole( 'button', { name: 'Update' } ).click();
	};

	await post( `/draft-blocks/v1/releases/${ id }/revert` );
	await update( () =>
		form.getByRole( 'textbox', { name: 'Title' } ).fill( 'Old offer' )
	);
	await expect( row ).toContainText( 'Old offer' );
	await expect( row ).toHaveClass( /status-draft/ );

	await update( () =>
		form
			.getByRole( 'combobox', { name: 'Status' } )
			.selectOption( 'publish' )
	);
	await expect( row ).toHaveClass( /status-publish/ );
} );
