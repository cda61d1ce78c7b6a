import { BLOCK_THEME, CLASSIC_THEME, expect, test } from './support';
import {
	SHORTCUT,
	block,
	draftToggle,
	group,
	openDraftPanel,
	paragraph,
	saveWidgets,
} from './support/draft-controls';

interface Entity {
	id: number | string;
	content: { raw: string };
}

test( 'the site editor saves drafts in a template, a part and a menu', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	const create = ( type: string, slug: string, content: string ) =>
		requestUtils.rest< Entity >( {
			method: 'POST',
			path: `/wp/v2/${ type }`,
			data: { slug, title: slug, content, status: 'publish' },
		} );
	const menu = await create(
		'navigation',
		'drafting',
		block( 'navigation-link', '', { label: 'In menu', url: '#' } )
	);
	const pattern = await create(
		'blocks',
		'drafting',
		paragraph( 'In pattern' )
	);
	const part = await create(
		'template-parts',
		'drafting',
		paragraph( 'In part' )
	);
	const template = await create(
		'templates',
		'drafting',
		paragraph( 'In template' ) +
			block( 'navigation', '', { ref: menu.id, overlayMenu: 'never' } )
	);
	const entities = Object.entries( {
		navigation: menu,
		blocks: pattern,
		'template-parts': part,
		templates: template,
	} ).map( ( [ type, { id } ] ) => `/wp/v2/${ type }/${ id }` );
	const draft = async ( text: string ) => {
		const target = editor.canvas
			.locator( '[data-block]', { hasText: text } )
			.last();
		await editor.selectBlocks( target );
		await page.keyboard.press( SHORTCUT );
		await expect( target ).toHaveAccessibleDescription( 'Draft' );
		await expect( target ).toHaveCSS( 'outline-width', '2px' );
	};

	try {
		await admin.visitSiteEditor( {
			postType: 'wp_template',
			postId: template.id,
			canvas: 'edit',
		} );
		await draft( 'In template' );
		await draft( 'In menu' );
		await editor.saveSiteEditorEntities();

		for ( const [ postType, { id }, text ] of [
			[ 'wp_template_part', part, 'In part' ],
			[ 'wp_block', pattern, 'In pattern' ],
		] as const ) {
			await admin.visitSiteEditor( {
				postType,
				postId: id,
				canvas: 'edit',
			} );
			await editor.canvas.getByText( text ).click();
			await openDraftPanel( page, editor );
			await draftToggle( page ).check();
			await editor.saveSiteEditorEntities( {
				isOnlyCurrentEntityDirty: true,
			} );
		}

		for ( const path of entities ) {
			const saved = await requestUtils.rest< Entity >( {
				path,
				params: { context: 'edit' },
			} );
			expect( saved.content.raw, path ).toContain(
				'"isBlockDraft":true'
			);
		}
	} finally {
		for ( const path of entities ) {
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
		await requestUtils.activatePlugin( 'footer-widgets' );
		await requestUtils.deleteAllWidgets();
		await requestUtils.addWidgetBlock(
			paragraph( 'In widget' ),
			'sidebar-1'
		);
		await requestUtils.addWidgetBlock(
			group( paragraph( 'Leaves' ) + paragraph( 'Stays' ), {
				isBlockDraft: true,
			} ),
			'sidebar-1'
		);
	} );
	test.afterAll( async ( { requestUtils } ) => {
		await requestUtils.deleteAllWidgets();
		await requestUtils.deactivatePlugin( 'footer-widgets' );
		await requestUtils.activateTheme( BLOCK_THEME );
	} );

	test( 'a widget is drafted on its screen and published in the Customizer @main', async ( {
		admin,
		page,
		visitor,
	} ) => {
		const widget = page.locator( '[data-type="core/paragraph"]', {
			hasText: 'In widget',
		} );
		const home = async () => ( await visitor.request.get( './' ) ).text();

		await admin.visitAdminPage( 'widgets.php' );
		await widget.click();
		await expect(
			page.locator( '#wp-editor-js, #draft-blocks-post-editor-js' )
		).toHaveCount( 0 );
		await page.keyboard.press( SHORTCUT );
		await expect( widget ).toHaveCSS( 'outline-width', '2px' );
		await saveWidgets( page );
		expect( await home() ).not.toContain( 'In widget' );

		await admin.visitAdminPage(
			'customize.php',
			'autofocus[section]=sidebar-widgets-sidebar-1'
		);
		await expect( widget ).toContainClass( 'draft-block' );
		await widget.click();
		await page.keyboard.press( SHORTCUT );
		await expect( widget ).not.toContainClass( 'draft-block' );
		await expect( page.locator( '.components-snackbar' ) ).toHaveText(
			'The block will go live when you save.'
		);

		const child = page.locator( 'p[data-block]', { hasText: 'Leaves' } );
		await child.click();
		await page
			.getByRole( 'button', { name: 'Move to widget area' } )
			.click();
		await page.getByRole( 'menuitemradio', { name: 'Footer' } ).click();
		await expect( child ).toContainClass( 'draft-block' );
		await page
			.getByRole( 'button', { name: 'Publish', exact: true } )
			.click();
		await page.getByRole( 'button', { name: 'Published' } ).waitFor();
		expect( await home() ).toContain( 'In widget' );
		expect( await home() ).not.toMatch( /Leaves|Stays/ );
	} );
} );
