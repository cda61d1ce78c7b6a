import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support';
import {
	requireChecks,
	resetChecks,
	saveSettings,
	SETTINGS_PAGE,
} from './support/checklist';

test( 'an option that is allowed in the settings shows in the Site Option block', async ( {
	admin,
	editor,
	page,
	problems,
	visitor,
} ) => {
	problems.allow( /status of 403/ );
	const box = page.getByRole( 'checkbox', {
		name: 'Maximum posts per page',
	} );
	const allow = async ( isAllowed: boolean ) => {
		await page.goto( SETTINGS_PAGE );
		await box.setChecked( isAllowed );
		await saveSettings( page );
	};
	const selector = '.wp-block-draft-blocks-site-option';

	try {
		await allow( true );
		await page.getByText( /^\d+ of \d+ block types$/ ).click();
		const { violations } = await new AxeBuilder( { page } )
			.include( '.draft-blocks-settings' )
			.analyze();
		expect( violations ).toEqual( [] );
		await page.setViewportSize( { width: 380, height: 800 } );
		await expect
			.poll( () =>
				page.evaluate( 'document.documentElement.scrollWidth' )
			)
			.toBe( 380 );
		await page.setViewportSize( { width: 1280, height: 800 } );

		await admin.createNewPost( { title: 'Options' } );
		const name = 'draft-blocks/site-option';
		await editor.insertBlock( {
			name,
			attributes: { option: 'admin_email' },
		} );
		await expect( editor.canvas.locator( selector ) ).toContainText(
			'not on the list'
		);
		await editor.insertBlock( { name } );
		await editor.openDocumentSettingsSidebar();
		await page
			.getByRole( 'combobox', { name: 'Option', exact: true } )
			.selectOption( { label: 'Maximum posts per page' } );
		await expect( editor.canvas.locator( selector ).last() ).toHaveText(
			'10'
		);

		// As the Site Tagline block and the panel that saves several items do.
		const saveSetting = ( count: number ) =>
			page.evaluate( async ( value ) => {
				const core = window.wp.data.dispatch( 'core' );
				await window.wp.data
					.resolveSelect( 'core' )
					.getEntityRecord( 'root', 'site' );
				core.editEntityRecord( 'root', 'site', undefined, {
					posts_per_page: value,
				} );
				await core.saveEditedEntityRecord( 'root', 'site' );
			}, count );
		for ( const count of [ 7, 10 ] ) {
			await saveSetting( count );
			await expect( editor.canvas.locator( selector ).last() ).toHaveText(
				String( count )
			);
		}

		await visitor.goto( `?p=${ await editor.publishPost() }` );
		await expect( visitor.locator( selector ) ).toHaveText( [ '10' ] );
	} finally {
		await allow( false );
	}
	await visitor.reload();
	await expect( visitor.locator( selector ) ).toHaveCount( 0 );
} );

test( 'Quick Edit and bulk edit name the required check', async ( {
	page,
	requestUtils,
} ) => {
	const { id } = await requestUtils.rest< { id: number } >( {
		method: 'POST',
		path: '/wp/v2/posts',
		data: { title: 'No excerpt' },
	} );
	const reason = 'A required check is incomplete. Add an excerpt.';
	const post = page.locator( `#post-${ id }` );

	try {
		await requireChecks( page, 'excerpt' );
		await page.goto( 'wp-admin/edit.php?post_status=draft' );
		await post.hover();
		await post.getByRole( 'button', { name: 'Quick edit' } ).click();
		const form = page.locator( `#edit-${ id }` );
		await form.locator( '[name=_status]' ).selectOption( 'publish' );
		await form.getByRole( 'button', { name: 'Update' } ).click();
		await expect( form ).toContainText( reason );
		await form.getByRole( 'button', { name: 'Cancel' } ).click();

		await post.getByRole( 'checkbox' ).check();
		await page
			.locator( '#bulk-action-selector-top' )
			.selectOption( 'edit' );
		await page.locator( '#doaction' ).click();
		await page
			.locator( '#bulk-edit [name=_status]' )
			.selectOption( 'publish' );
		await page.locator( '#bulk_edit' ).click();
		await expect(
			page.getByText( `“No excerpt” was not changed. ${ reason }` )
		).toBeVisible();
		await expect( page.getByText( '1 post updated' ) ).toHaveCount( 0 );
		await expect( post ).toHaveClass( /status-draft/ );
	} finally {
		await resetChecks( page );
	}
} );

test( 'an editor cannot open the settings', async ( { logInAs } ) => {
	const { page } = await logInAs( 'editor' );

	expect( ( await page.request.get( SETTINGS_PAGE ) ).status() ).toBe( 403 );
} );
