/**
 * Uses the two plugins that `npm run test:create` has made: the sample, and the example in a plugin's README.
 */
import { expect, test } from './support';
import { block, group, paragraph, savePost } from './support/draft-controls';

const home = process.env.MADE_PLUGINS;

test.skip( ! home, 'Needs the plugins that `npm run test:create` makes.' );

test( 'two made plugins install from their zips, and work side by side', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	for ( const slug of [ 'reading-aids', 'members-only' ] ) {
		await page.goto( 'wp-admin/plugin-install.php?tab=upload' );
		await page
			.getByLabel( 'Plugin zip file' )
			.setInputFiles( `${ home }/${ slug }/${ slug }.zip` );
		await page.getByRole( 'button', { name: 'Install Now' } ).click();
		await page.getByRole( 'link', { name: 'Activate Plugin' } ).click();
		await expect( page.getByText( 'Plugin activated.' ) ).toBeVisible();
	}

	const post = await requestUtils.rest< { id: number; link: string } >( {
		method: 'POST',
		path: '/wp/v2/posts',
		data: {
			status: 'publish',
			content: [
				paragraph( 'Rye' ),
				block( 'site-title', '', { readingAidsHighlight: 'note' } ),
				paragraph( 'Oats', { readingAidsHighlight: 'shout' } ),
				group( paragraph( 'Secret group' ) ),
				block(
					'heading',
					'<h2 class="wp-block-heading">Secret heading</h2>'
				),
				paragraph( 'Secret text' ),
				group( paragraph( 'Secret in a pattern' ), {
					templateLock: 'contentOnly',
				} ),
			].join( '\n\n' ),
		},
	} );
	const text = ( words: string ) => editor.canvas.getByText( words );
	const toggle = page.getByLabel( 'Hide from visitors' );
	const flyout = page.getByRole( 'group', { name: 'Audience' } );
	const TIP = 'rgb(0, 138, 32)';
	await admin.editPost( post.id );
	await editor.openDocumentSettingsSidebar();

	async function openSettings() {
		const settings = page.getByRole( 'tab', { name: 'Settings' } );
		await settings.or( toggle ).first().waitFor();
		if ( await settings.isVisible() ) {
			await settings.click();
		}
	}

	await test.step( 'the sidebar has each panel for its block types', async () => {
		const picker = page.getByLabel( 'Highlight', { exact: true } );
		await text( 'Rye' ).click();
		await openSettings();
		await picker.selectOption( { label: 'Tip' } );
		await expect( text( 'Rye' ) ).toHaveCSS( 'border-left-color', TIP );

		const first = editor.canvas
			.locator( '[data-type="core/group"]' )
			.first();
		await editor.selectBlocks( first );
		await openSettings();
		await toggle.check();
		await expect( first ).toHaveCSS( 'outline-style', 'dashed' );
		await expect( picker ).toBeHidden();
	} );

	await test.step( 'several blocks are hidden from the Options menu', async () => {
		await editor.selectBlocks(
			text( 'Secret heading' ),
			text( 'Secret text' )
		);
		await editor.clickBlockOptionsMenuItem( 'Audience' );
		await flyout.getByLabel( 'Hide from visitors' ).check();
		await page.keyboard.press( 'Escape' );
		await expect( flyout ).toBeHidden();
		await page.keyboard.press( 'Escape' );
	} );

	await test.step( 'a block in a pattern is hidden from the toolbar', async () => {
		await editor.selectBlocks( text( 'Secret in a pattern' ) );
		await editor.clickBlockToolbarButton( 'Audience' );
		await flyout.getByLabel( 'Hide from visitors' ).check();
	} );

	await test.step( 'visitors get the valid highlights and no hidden text, and members get it', async () => {
		await savePost( page );
		await visitor.goto( post.link );
		await expect(
			visitor.locator( '.has-reading-aids-highlight' )
		).toHaveText( [ 'Rye', 'Test Site' ] );
		await expect( visitor.getByText( 'Rye', { exact: true } ) ).toHaveCSS(
			'border-left-color',
			TIP
		);

		for ( const address of [
			post.link,
			'feed/',
			`wp-json/wp/v2/posts/${ post.id }`,
		] ) {
			const body = await ( await visitor.request.get( address ) ).text();
			expect( body ).toContain( 'Oats' );
			expect( body ).not.toContain( 'Secret' );
		}
		await page.goto( post.link );
		await expect( page.getByText( 'Secret' ) ).toHaveCount( 4 );
	} );
} );
