/**
 * Uses the two plugins that `npm run test:create` has made from the template.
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
	for ( const slug of [ 'reading-aids', 'margins' ] ) {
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
				block( 'site-title', '', { marginsHighlight: 'note' } ),
				group( paragraph( 'Oats', { marginsHighlight: 'shout' } ) ),
			].join( '\n\n' ),
		},
	} );
	const rye = editor.canvas.getByText( 'Rye' );
	const picker = ( slug: string ) =>
		page.locator( `.${ slug }-panel` ).getByLabel( 'Highlight' );
	const BOTH = 'has-reading-aids-highlight has-margins-highlight';
	const TIP = 'rgb(0, 138, 32)';
	await admin.editPost( post.id );

	await test.step( 'each control lists what its route serves, and styles the block', async () => {
		await rye.click();
		await editor.openDocumentSettingsSidebar();
		const settings = page.getByRole( 'tab', { name: 'Settings' } );
		await settings.or( picker( 'margins' ) ).first().waitFor();
		if ( await settings.isVisible() ) {
			await settings.click();
		}
		for ( const slug of [ 'reading-aids', 'margins' ] ) {
			await expect( picker( slug ).locator( 'option' ) ).toHaveText( [
				'None',
				'Note',
				'Tip',
				'Warning',
			] );
			await expect( rye ).not.toContainClass( `has-${ slug }-highlight` );
			await picker( slug ).selectOption( 'Tip' );
		}
		await expect( rye ).toContainClass( BOTH );
		await expect( rye ).toHaveCSS( 'border-left-color', TIP );
	} );

	await test.step( 'other block types have no control', async () => {
		await editor.selectBlocks(
			editor.canvas.locator( '[data-type="core/group"]' )
		);
		await expect( picker( 'margins' ) ).toBeHidden();
	} );

	await test.step( 'visitors get the valid values, on static and dynamic blocks', async () => {
		await savePost( page );
		await visitor.goto( post.link );
		await expect( visitor.getByText( 'Oats' ) ).toBeVisible();
		await expect( visitor.locator( '.has-margins-highlight' ) ).toHaveText(
			[ 'Rye', 'Test Site' ]
		);
		const shown = visitor.getByText( 'Rye', { exact: true } );
		await expect( shown ).toContainClass( BOTH );
		await expect( shown ).toHaveCSS( 'border-left-color', TIP );
	} );
} );
