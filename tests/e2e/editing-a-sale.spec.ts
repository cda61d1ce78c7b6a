import { expect, test } from './support';
import { openDraftPanel, paragraph, savePost } from './support/draft-controls';
import { DELIVERY_NOTE, editLandingPage } from './support/landing-page';
import { button, panelButton } from './support/staging';

test( 'edits that come before "Draft a change" reach no visitor, and changes stay whole', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	await page.setViewportSize( { width: 1600, height: 800 } );
	const post = await editLandingPage( { admin, page, requestUtils } );
	const { canvas } = editor;
	const toolbar = page.getByRole( 'toolbar', { name: 'Block tools' } );
	const hero = canvas.locator( '.wp-block-cover' );
	const price = canvas.locator( 'h3', { hasText: '€' } ).last();
	const picture = ( name: string ) =>
		process.env.SCREENSHOTS &&
		page.screenshot( { path: `artifacts/editing-a-sale/${ name }.png` } );
	const choose = async ( name: string ) => {
		await editor.showBlockToolbar();
		await toolbar
			.getByRole( 'button', { name: /^Status|^Options$/ } )
			.first()
			.click();
		await picture( `menu-${ name }` );
		await page.getByRole( 'menuitem', { name } ).first().click();
	};
	const visit = async () => {
		await savePost( page );
		return ( await visitor.request.get( post.link ) ).text();
	};

	await test.step( 'the first change, of a tall cover, stays in view and differs in nothing', async () => {
		await editor.selectBlocks( hero );
		await choose( 'Draft a change' );
		await expect( hero ).toHaveAccessibleDescription( 'Staged change' );
		await picture( 'hero' );
		await expect( hero ).toBeInViewport( { ratio: 0.5 } );
		await choose( 'Compare' );
		await expect( page.getByRole( 'dialog' ) ).toContainText(
			'The two versions are the same.'
		);
		await button( page.getByRole( 'dialog' ), 'Cancel' ).click();
	} );

	await test.step( 'a price is typed first', async () => {
		await price.fill( '29€' );
		await choose( 'Draft a change' );
		await expect( price ).toHaveAccessibleDescription( 'Staged change' );
		await expect( price ).toHaveText( '29€' );
		await editor.openDocumentSettingsSidebar();
		await picture( 'price' );
		const html = await visit();
		expect( html ).toContain( '40€' );
		expect( html ).not.toContain( '29€' );
	} );

	await test.step( 'it gets a second change', async () => {
		await price.click();
		await choose( 'Draft another change' );
		await expect( price ).toHaveText( '40€' );
		await price.fill( '35€' );
		await editor.showBlockToolbar();
		await picture( 'versions' );
		await button( toolbar, 'Change 1' ).click();
		await expect( price ).toHaveText( '29€' );
	} );

	await test.step( 'a double click stages a note, which is then split and published whole', async () => {
		const note = canvas.getByText( DELIVERY_NOTE );
		await note.click();
		await openDraftPanel( page, editor );
		await picture( 'note-before' );
		await panelButton( page, 'Draft a change' ).dblclick( { delay: 150 } );
		await expect( note ).toHaveAccessibleDescription( 'Staged change' );
		await picture( 'note-after' );

		await note.click();
		await page.keyboard.press( 'End' );
		for ( let left = 'days.'.length; left; left-- ) {
			await page.keyboard.press( 'ArrowLeft' );
		}
		await page.keyboard.press( 'Enter' );
		await page.keyboard.type( 'working ' );
		await picture( 'split' );
		await choose( 'Publish: Group' );
		await expect(
			canvas.getByText( 'Delivery takes' ).locator( '..' )
		).not.toHaveAttribute( 'data-draft-label' );
		const html = await visit();
		expect( html ).toContain( 'Delivery takes three to five' );
		expect( html ).toContain( 'working days.' );
	} );
} );

test( 'the blocks of a live release name it, and a half that is split off ends with it', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	const path = '/draft-blocks/v1/releases';
	const send = ( route: string, data = {} ) =>
		requestUtils.rest( { method: 'POST', path: route, data } );
	const { id: release } = await send( path, { name: 'Winter sale' } );
	const fields = ( draftBlocks: object ) => ( { metadata: { draftBlocks } } );
	const post = await send( '/wp/v2/pages', {
		status: 'publish',
		content:
			paragraph( 'Forty', fields( { id: 'a' } ) ) +
			paragraph( 'Cheap today', {
				isBlockDraft: true,
				...fields( { replaces: 'a', release } ),
			} ) +
			paragraph( DELIVERY_NOTE, fields( { removal: true, release } ) ),
	} );
	const visit = async () =>
		( await ( await visitor.request.get( post.link ) ).text() ).match(
			/(?<=>)(Forty|Cheap|today|Delivery)/g
		);

	try {
		await send( `${ path }/${ release }/publish` );
		await admin.editPost( post.id );
		const price = editor.canvas.getByText( 'Cheap' );
		await expect( price ).toHaveAttribute(
			'data-draft-label',
			'Live · Winter sale'
		);
		await expect(
			editor.canvas.getByText( DELIVERY_NOTE )
		).toHaveAttribute( 'data-draft-label', 'Hidden · Winter sale' );

		await price.click();
		await page.keyboard.press( 'End' );
		for ( let left = 'today'.length; left; left-- ) {
			await page.keyboard.press( 'ArrowLeft' );
		}
		await page.keyboard.press( 'Enter' );
		await editor.showBlockToolbar();
		await page.getByRole( 'button', { name: /^Status/ } ).click();
		await expect(
			page.getByRole( 'menu', { name: /^Status/ } )
		).toContainText( 'this becomes a draft again' );
		await page.keyboard.press( 'Escape' );
		await savePost( page );
		expect( await visit() ).toEqual( [ 'Cheap', 'today' ] );

		await send( `${ path }/${ release }/revert` );
		expect( await visit() ).toEqual( [ 'Forty', 'Delivery' ] );
	} finally {
		await requestUtils.rest( {
			method: 'DELETE',
			path: `${ path }/${ release }`,
		} );
	}
} );
