import { randomUUID } from 'node:crypto';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support';
import { chooseMaintenance, create, draft, live } from './support/overview';

test( 'an administrator checks a conversion, makes it, and finds hidden blocks in the editor', async ( {
	admin,
	editor,
	page,
	problems,
	requestUtils,
	visitor,
} ) => {
	const word = randomUUID().slice( 0, 8 );
	const post = await create( requestUtils, 'posts', {
		title: `Pricing ${ word }`,
		content:
			live( 'Public text' ) +
			draft( `Plain ${ word }` ) +
			draft( `Timed ${ word }`, { publishAt: '2090-01-01T00:00:00Z' } ) +
			`<!-- wp:shortcode {"isBlockDraft":true} -->[kept-${ word }]<!-- /wp:shortcode -->`,
	} );
	const opener = page.getByRole( 'button', { name: 'Maintenance' } );
	const dialog = page.getByRole( 'dialog' );
	const kept = dialog.getByRole( 'listitem' ).filter( { hasText: word } );
	const rows = page.getByRole( 'row' ).filter( { hasText: word } );
	await admin.visitAdminPage(
		'tools.php',
		`page=draft-blocks&post=${ post.id }`
	);
	await expect( rows ).toHaveCount( 3 );

	await test.step( 'a failed request can be tried again', async () => {
		problems.allow( /503/ );
		await page.route(
			/draft-blocks\/v1\/convert/,
			( route ) =>
				route.fulfill( { status: 503, json: { message: 'Busy.' } } ),
			{ times: 1 }
		);
		await chooseMaintenance( page, 'Convert to hidden blocks' );
		await expect( dialog ).toContainText( 'Busy.' );
		await expect(
			dialog.getByRole( 'button', { name: 'Convert' } )
		).toBeDisabled();
		await dialog.getByRole( 'button', { name: 'Try again' } ).click();
	} );

	await test.step( 'the dialog warns, and lists what would stay', async () => {
		await expect( dialog ).toContainText(
			'Hidden blocks are not private.'
		);
		await expect( kept ).toHaveText( [
			/It is scheduled/,
			/does not support Hide/,
		] );
		const { violations } = await new AxeBuilder( { page } )
			.include( '.draft-blocks-convert' )
			.analyze();
		expect( violations ).toEqual( [] );
		await dialog.getByText( 'Convert scheduled drafts too' ).click();
		await expect( dialog.getByRole( 'checkbox' ) ).toBeChecked();
		await expect( page.locator( 'table input:checked' ) ).toHaveCount( 0 );
		await expect( kept ).toHaveText( [ /does not support Hide/ ] );
	} );

	await test.step( 'converting updates the list', async () => {
		await dialog.getByRole( 'button', { name: 'Convert' } ).click();
		await expect( dialog ).toContainText( /\d+ drafts were converted/ );
		await expect(
			dialog.getByRole( 'button', { name: 'Close' } ).last()
		).toBeFocused();
		await page.keyboard.press( 'Enter' );
		await expect( opener ).toBeFocused();
		await expect( rows ).toHaveText( [ /Shortcode/ ] );
	} );

	await test.step( 'visitors see none of them, and the editor has them all', async () => {
		const html = await (
			await visitor.request.get( `?p=${ post.id }` )
		).text();
		expect( html ).toContain( 'Public text' );
		expect( html ).not.toMatch(
			new RegExp( `(Plain |Timed |kept-)${ word }` )
		);

		await admin.editPost( post.id );
		const hidden = { attributes: { metadata: { blockVisibility: false } } };
		await expect
			.poll( () => editor.getBlocks() )
			.toMatchObject( [
				{},
				hidden,
				hidden,
				{ attributes: { isBlockDraft: true } },
			] );
	} );
} );
