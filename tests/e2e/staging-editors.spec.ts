import { BLOCK_THEME, CLASSIC_THEME, expect, test } from './support';
import {
	SHORTCUT,
	block,
	paragraph,
	saveWidgets,
} from './support/draft-controls';
import { button, chooseOption } from './support/staging';

interface Entity {
	id: string;
	content: { raw: string };
}

test( 'a change is staged and published in a template and in a part', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	const create = ( type: string, content: string ) =>
		requestUtils.rest< Entity >( {
			method: 'POST',
			path: `/wp/v2/${ type }`,
			data: { slug: 'staging', title: 'Staging', content },
		} );
	const part = await create( 'template-parts', paragraph( 'Hours' ) );
	const template = await create(
		'templates',
		paragraph( 'Top' ) +
			block( 'template-part', '', {
				slug: 'staging',
				theme: BLOCK_THEME,
			} )
	);
	const partPath = `/wp/v2/template-parts/${ part.id }`;
	const texts = editor.canvas.locator( 'p[data-block]' );

	try {
		await admin.visitSiteEditor( {
			postType: 'wp_template',
			postId: template.id,
			canvas: 'edit',
		} );
		await editor.selectBlocks( texts.filter( { hasText: 'Top' } ) );
		await chooseOption( page, 'Draft a change' );
		await expect( texts.first() ).toContainClass( 'draft-block' );
		await expect( texts ).toHaveText( [ 'Top', 'Hours' ] );
		await texts.first().fill( 'New top' );

		await editor.openDocumentSettingsSidebar();
		await page.getByRole( 'tab', { name: 'Template' } ).click();
		await button( page, 'Publish all drafts' ).click();
		await expect( texts.first() ).not.toContainClass( 'draft-block' );
		await expect( texts ).toHaveText( [ 'New top', 'Hours' ] );

		await admin.visitSiteEditor( {
			postType: 'wp_template_part',
			postId: part.id,
			canvas: 'edit',
		} );
		await editor.selectBlocks( texts );
		await chooseOption( page, 'Draft a change' );
		await expect( texts ).toHaveClass( [ /draft-block/ ] );
		await texts.last().fill( 'New hours' );
		await page.keyboard.press( SHORTCUT );
		await expect( texts ).not.toContainClass( 'draft-block' );
		await expect( texts ).toHaveText( [ 'New hours' ] );
		await editor.saveSiteEditorEntities( {
			isOnlyCurrentEntityDirty: true,
		} );
		const saved = await requestUtils.rest< Entity >( { path: partPath } );
		expect( saved.content.raw.match( /<p>.*/g ) ).toEqual( [
			'<p>New hours</p>',
		] );
	} finally {
		for ( const path of [
			partPath,
			`/wp/v2/templates/${ template.id }`,
		] ) {
			await requestUtils.rest( {
				method: 'DELETE',
				path,
				params: { force: true },
			} );
		}
	}
} );

test.describe( 'with a classic theme', () => {
	test.beforeAll( async ( { requestUtils } ) => {
		await requestUtils.activateTheme( CLASSIC_THEME );
		await requestUtils.deleteAllWidgets();
		await requestUtils.addWidgetBlock( paragraph( 'Closed' ), 'sidebar-1' );
	} );
	test.afterAll( async ( { requestUtils } ) => {
		await requestUtils.deleteAllWidgets();
		await requestUtils.activateTheme( BLOCK_THEME );
	} );

	test( 'a widget’s change stays in the same widget', async ( {
		admin,
		page,
		requestUtils,
		visitor,
	} ) => {
		const texts = page.locator( 'p[data-block]' );
		const saveAndVisit = async () => {
			await saveWidgets( page );
			const home = await ( await visitor.request.get( './' ) ).text();
			return home.match( /(?<=>)(Closed|Open)(?=<\/p>)/g );
		};

		await admin.visitAdminPage( 'widgets.php' );
		await texts.click();
		await texts.fill( 'Open' );
		await page.mouse.move( 40, 40 );
		await chooseOption( page, 'Draft a change' );
		await expect( texts ).toHaveClass( [ /draft-block/ ] );
		await page.mouse.move( 50, 50 );
		await chooseOption( page, 'Compare' );
		await expect(
			page
				.getByRole( 'figure', { name: 'Live version' } )
				.frameLocator( 'iframe' )
				.getByText( 'Closed' )
		).toBeVisible();
		await button( page, 'Cancel' ).click();
		await chooseOption( page, 'Schedule block' );
		await page.getByRole( 'checkbox', { name: 'Publish at' } ).check();
		await button( page, 'Apply' ).click();
		await expect( texts.last() ).toHaveAccessibleDescription( /Goes live/ );
		expect( await saveAndVisit() ).toEqual( [ 'Closed' ] );
		expect(
			await requestUtils.rest( {
				path: '/wp/v2/widgets',
				params: { sidebar: 'sidebar-1' },
			} )
		).toHaveLength( 1 );

		await texts.last().click();
		await page.keyboard.press( SHORTCUT );
		await expect( texts ).not.toContainClass( 'draft-block' );
		expect( await saveAndVisit() ).toEqual( [ 'Open' ] );
	} );
} );
