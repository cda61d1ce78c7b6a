import { expect, test } from './support';
import { savePost } from './support/draft-controls';

const MARK = '{"isBlockDraft":true} ';
const paragraph = ( text: string, json = '' ) =>
	`<!-- wp:paragraph ${ json }-->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;
const FOREIGN_SEAL =
	'<!-- wp:draft-blocks/sealed {"v":2,"key":"0123456789ab","data":"AA+/","sig":"00"} /-->';
const picture = ( name: string ) => ( {
	name,
	mimeType: 'image/png',
	buffer: Buffer.from(
		'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
		'base64'
	),
} );

test( 'no draft gets out through a typo, an upload, or the plugin being switched off', async ( {
	admin,
	editor,
	page,
	pageUtils,
	problems,
	requestUtils,
	visitor,
} ) => {
	problems.allow( /status of 40[04]/ );
	const content = [
		paragraph( 'Public' ),
		`<!-- wp:group ${ MARK }-->\n<div class="wp-block-group">${ paragraph( 'Secret' ) }</div>\n<!-- /wp:group -->`,
		paragraph(
			'Secret and hidden',
			'{"isBlockDraft":true,"metadata":{"blockVisibility":false}} '
		),
		`<!-- wp:image ${ MARK }-->\n<figure class="wp-block-image"><img alt=""/></figure>\n<!-- /wp:image -->`,
		FOREIGN_SEAL,
	].join( '\n\n' );
	const post = await requestUtils.createPost( {
		content,
		status: 'publish',
		date_gmt: '2026-01-01T00:00:00',
	} );
	const read = async ( url: string ) =>
		( await visitor.request.get( url ) ).text();
	const notice = ( text: string | RegExp ) =>
		page
			.locator( '.components-notice__content, .components-snackbar' )
			.getByText( text )
			.first();
	const save = () =>
		page
			.getByRole( 'region', { name: 'Editor top bar' } )
			.getByRole( 'button', { name: 'Save', exact: true } )
			.click();
	await admin.editPost( post.id );

	await test.step( 'a seal without its key says how to open it', async () => {
		await expect(
			editor.canvas.getByText( 'option draft_blocks_key_0123456789ab' )
		).toBeVisible();
	} );

	await test.step( 'a typo is refused with its line, and keeps the code editor open', async () => {
		const code = page.getByRole( 'textbox', { name: 'Type text or HTML' } );
		const exit = page.getByRole( 'button', { name: 'Exit code editor' } );
		await pageUtils.pressKeys( 'secondary+m' );
		await code.fill( content.replace( '<!-- wp:group', '<!-- wp:grup' ) );
		await save();
		await expect( notice( /Nothing was saved.*line 9/ ) ).toBeVisible();
		await exit.click();
		await expect( notice( 'line 9 before you leave' ) ).toBeVisible();

		await code.fill( content.replace( 'Public', 'Public words' ) );
		await exit.click();
		await expect( notice( 'before you leave' ) ).toBeHidden();
	} );

	await test.step( 'uploads into a draft are unlisted before the save', async () => {
		const image = editor.canvas.locator( '[data-type="core/image"]' );
		await editor.selectBlocks( image );
		await image
			.locator( 'input[type=file]' )
			.setInputFiles( picture( 'secret-one.png' ) );
		await expect(
			image.locator( 'img[src*="/secret-one"]' )
		).toBeAttached();

		await editor.clickBlockToolbarButton( 'Replace' );
		await page.getByRole( 'menuitem', { name: 'Media Library' } ).click();
		await page
			.locator( '.media-modal input[type=file]' )
			.setInputFiles( picture( 'secret-two.png' ) );
		await page
			.getByRole( 'button', { name: 'Select', exact: true } )
			.click();
		await expect(
			image.locator( 'img[src*="/secret-two"]' )
		).toBeAttached();

		expect( await read( '?rest_route=/wp/v2/media' ) ).not.toContain(
			'secret'
		);
	} );

	await test.step( 'the panel offers to lift Hide', async () => {
		await page.evaluate( () => {
			const { select, dispatch } = window.wp.data;
			dispatch( 'core/block-editor' ).selectBlock(
				select( 'core/block-editor' ).getBlockOrder()[ 2 ]
			);
		} );
		await editor.openDocumentSettingsSidebar();
		await page
			.getByRole( 'button', { name: 'Show it when published' } )
			.click();
		expect( await editor.getEditedPostContent() ).not.toContain(
			'blockVisibility'
		);
	} );

	await test.step( 'a save waits while the plugin is off', async () => {
		await requestUtils.deactivatePlugin( 'draft-blocks' );
		try {
			await save();
			await expect(
				notice( 'Draft Blocks is not active' )
			).toBeVisible();
			expect( await read( post.link ) ).not.toMatch( /secret/i );
		} finally {
			await requestUtils.activatePlugin( 'draft-blocks' );
		}
		await savePost( page );

		expect( await read( post.link ) ).toContain( 'Public words' );
		expect( await read( post.link ) ).not.toMatch( /secret/i );
		expect( await editor.getEditedPostContent() ).toContain( FOREIGN_SEAL );
	} );

	await requestUtils.deleteAllMedia();
} );
