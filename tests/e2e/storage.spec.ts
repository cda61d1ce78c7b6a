import { expect, test } from './support';

const live =
	'<!-- wp:paragraph -->\n<p>Public words</p>\n<!-- /wp:paragraph -->';
const draft = ( text: string ) =>
	`<!-- wp:paragraph {"isBlockDraft":true} -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;

test( 'a draft survives an autosave, its recovery, Quick Edit and a time with the plugin off', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	const post = await requestUtils.rest( {
		method: 'POST',
		path: '/wp/v2/posts',
		data: {
			title: 'Stored safely',
			status: 'publish',
			content: `${ live }\n\n${ draft( 'Secret \\ 😀' ) }`,
		},
	} );
	const recovered = `${ live }\n\n${ draft( 'Secret \\ 😀 and more' ) }`;
	const readBack = async () =>
		(
			await requestUtils.rest( {
				path: `/wp/v2/posts/${ post.id }`,
				params: { context: 'edit' },
			} )
		).content.raw;
	const publicPage = async () =>
		( await visitor.request.get( post.link ) ).text();

	await test.step( 'autosave', async () => {
		await admin.editPost( post.id );
		await editor.canvas.getByText( 'Secret' ).click();
		await page.keyboard.press( 'End' );
		// Core offers an autosave only when it is from a later second than the post.
		await page.keyboard.type( ' and more', { delay: 120 } );
		await page.evaluate( () =>
			window.wp.data.dispatch( 'core/editor' ).autosave()
		);
	} );

	await test.step( 'recover it on the revisions screen', async () => {
		const [ autosave ] = await requestUtils.rest( {
			path: `/wp/v2/posts/${ post.id }/autosaves`,
		} );
		page.on( 'dialog', ( dialog ) => dialog.accept() );
		await admin.visitAdminPage(
			'revision.php',
			`revision=${ autosave.id }`
		);
		await expect( page.locator( '.diff-addedline' ) ).toContainText( [
			'and more',
		] );
		await page
			.getByRole( 'button', { name: 'Restore This Autosave' } )
			.click();
		await expect.poll( readBack ).toBe( recovered );
	} );

	await test.step( 'Quick Edit, with the plugin on and then off', async () => {
		const rename = async ( title: string ) => {
			await admin.visitAdminPage( 'edit.php' );
			const row = page.locator( `#post-${ post.id }` );
			await row.hover();
			await row.getByRole( 'button', { name: /Quick edit/i } ).click();
			await page
				.locator( `#edit-${ post.id } [name=post_title]` )
				.fill( title );
			await page.keyboard.press( 'Enter' );
			await expect( row.locator( '.row-title' ) ).toHaveText( title );
			const html = await publicPage();
			expect( html ).toContain( 'Public words' );
			expect( html ).not.toMatch( /Secret|draft-blocks\/sealed/ );
		};

		await rename( 'Renamed with it on' );
		await requestUtils.deactivatePlugin( 'draft-blocks' );
		try {
			await rename( 'Renamed with it off' );
		} finally {
			await requestUtils.activatePlugin( 'draft-blocks' );
		}
		expect( await readBack() ).toBe( recovered );
	} );

	await test.step( 'it shows once it is live', async () => {
		await requestUtils.rest( {
			method: 'PUT',
			path: `/wp/v2/posts/${ post.id }`,
			data: {
				content: recovered.replace( ' {"isBlockDraft":true}', '' ),
			},
		} );
		expect( await publicPage() ).toContain( 'Secret' );
	} );
} );
