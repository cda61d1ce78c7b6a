/**
 * The guards' journeys: what needs real keys, a mouse, a clipboard or a server. Their rules are in src/features/guards/test.
 */
import type { Page } from '@playwright/test';
import type { Editor } from '@wordpress/e2e-test-utils-playwright';
import {
	block,
	DRAFT,
	group,
	h,
	li,
	list,
	p,
	quote,
	scheduled,
	STAGED,
} from '../editor/markup';
import { BLOCK_THEME, expect, test, waitForEditor } from './support';
import { Canvas } from './support/canvas';

async function detach( page: Page, editor: Editor, type: string ) {
	const canvas = new Canvas( page );
	const name = /^(Detach|Disconnect)/;
	const id = await canvas.idOf( type );
	await expect
		.poll( () => canvas.select( 'getBlockCount', id ) )
		.toBeGreaterThan( 0 );
	await canvas.selectBlocks( type );
	await editor.clickBlockToolbarButton( 'Options' );
	await page.getByRole( 'menuitem', { name } ).click();

	// Some versions of WordPress ask first.
	const confirm = page.getByRole( 'dialog' ).getByRole( 'button', { name } );
	const isThere = async () =>
		!! ( await canvas.select( 'getBlockName', id ) );
	await expect
		.poll( async () => ! ( await isThere() ) || confirm.isVisible() )
		.toBe( true );
	if ( await isThere() ) {
		await confirm.click();
	}
}

test(
	'a draft stays hidden through everyday edits',
	{ tag: '@main' },
	async ( { admin, editor, page, visitor } ) => {
		const canvas = new Canvas( page );
		await admin.createNewPost( { title: 'Edits' } );
		await canvas.load(
			p( 'Live' ) + group( p( 'Secret' ) + p( 'Other' ), scheduled() )
		);

		await canvas.selectBlocks( 'group' );
		await editor.clickBlockOptionsMenuItem( 'Ungroup' );
		await canvas.caret( '|Secret' );
		await page.keyboard.press( 'Backspace' );
		await expect( canvas.notice( 'Kept apart' ) ).toBeVisible();
		await editor.clickBlockToolbarButton( 'Paragraph' );
		await page
			.getByRole( 'menuitem', { name: 'List', exact: true } )
			.click();
		await canvas.expectOutline(
			'p:Live *list@2091(li:Secret) *p@2091:Other'
		);

		await visitor.goto( `?p=${ await editor.publishPost() }` );
		await expect(
			visitor.getByText( 'Live', { exact: true } )
		).toBeVisible();
		expect( await visitor.content() ).not.toMatch( /Secret|Other</ );
	}
);

test( 'typing, dragging, the clipboard and patterns keep drafts hidden', async ( {
	admin,
	editor,
	page,
	pageUtils,
	requestUtils,
} ) => {
	const canvas = new Canvas( page );
	const pattern = await requestUtils.createBlock( {
		title: 'Pair',
		status: 'publish',
		content: p( 'One' ) + p( 'Two' ),
	} );
	await admin.createNewPost( { title: 'Edits' } );

	await test.step( 'typing over a selection', async () => {
		await canvas.load( p( 'Live' ) + p( 'Secret', DRAFT ) );
		await canvas.caret( 'Li|ve' );
		for ( let step = 0; step < 5; step++ ) {
			await page.keyboard.press( 'Shift+ArrowRight' );
			await waitForEditor( page );
		}
		expect( await canvas.select( 'getSelectionEnd' ) ).toMatchObject( {
			offset: 2,
		} );
		await page.keyboard.type( 'x' );
		await canvas.expectOutline( 'p:Lix *p:cret' );
		await page.keyboard.type( 'y' );
		await canvas.expectOutline( 'p:Lixy *p:cret' );
	} );

	await test.step( 'prefixes and the slash inserter', async () => {
		await canvas.load( p( 'Secret', STAGED ) );
		await canvas.caret( '|Secret' );
		await page.keyboard.type( '- ' );
		await canvas.expectOutline( '*list@2091#b>a(li:Secret)' );

		// WordPress 6.8 waits for Enter, and later versions do not.
		await canvas.load( p( '', DRAFT ) );
		await canvas.caret( '|' );
		await page.keyboard.type( '---\n' );
		await canvas.expectOutline( /^\*separator( \*p)*$/ );

		await canvas.load( p( '', DRAFT ) );
		await canvas.caret( '|' );
		await page.keyboard.type( '/code' );
		await page.getByRole( 'option', { name: 'Code', exact: true } ).click();
		await canvas.expectOutline( '*code' );
	} );

	await test.step( 'the code editor', async () => {
		await canvas.load( p( 'Secret', STAGED ) );
		await canvas.call(
			'dispatch',
			'core/editor',
			'switchEditorMode',
			'text'
		);
		const code = page.getByRole( 'textbox', { name: 'Type text or HTML' } );
		await code.fill(
			( await code.inputValue() ).replace( 'Secret', 'Edited' )
		);
		await canvas.call(
			'dispatch',
			'core/editor',
			'switchEditorMode',
			'visual'
		);
		await canvas.expectOutline( '*p@2091#b>a:Edited' );
	} );

	await test.step( 'detaching a draft pattern, in one undo step', async () => {
		await canvas.load(
			block( 'block', '', { ref: Object( pattern ).id, ...STAGED } )
		);
		await detach( page, editor, 'block' );
		await canvas.expectOutline( '*p@2091#b>a:One *p@2091:Two' );
		await canvas.call( 'dispatch', 'core/editor', 'undo' );
		await canvas.expectOutline( '*block@2091#b>a' );
	} );

	await test.step( 'making a pattern of a draft and live text', async () => {
		const dialog = page.getByRole( 'dialog' );
		await canvas.load( p( 'Live' ) + p( 'Secret', DRAFT ) );
		await canvas.selectBlocks( 'Live', 'Secret' );
		await editor.clickBlockOptionsMenuItem( 'Create pattern' );
		await dialog.getByRole( 'textbox', { name: 'Name' } ).fill( 'Mixed' );
		await dialog
			.getByRole( 'button', { name: 'Add', exact: true } )
			.click();
		await canvas.expectOutline( 'block' );
		await detach( page, editor, 'block' );
		await canvas.expectOutline( 'p:Live *p:Secret' );
	} );

	await test.step( 'dragging out of a draft in List View', async () => {
		const overview = page.getByRole( 'button', {
			name: 'Document Overview',
		} );
		const row = async ( text: string ) =>
			page.locator( `tr[data-block="${ await canvas.idOf( text ) }"]` );
		await canvas.load(
			h( 'Live' ) + quote( p( 'Secret' ) + list( li( 'Item' ) ), DRAFT )
		);
		await canvas.caret( '|Secret' );
		await overview.click();
		await ( await row( 'Secret' ) ).getByRole( 'link' ).hover();
		await page.mouse.down();
		// Core looks for the place to drop only now and then, so the pointer keeps moving until it has found one.
		await expect( async () => {
			for ( const x of [ 40, 30 ] ) {
				await (
					await row( 'Live' )
				).hover( { position: { x, y: 2 } } );
			}
			await expect(
				page.locator(
					'.block-editor-list-view-drop-indicator--preview'
				)
			).toBeAttached( { timeout: 500 } );
		} ).toPass( { timeout: 30_000 } );
		await page.mouse.up();
		await canvas.expectOutline(
			'*p:Secret heading:Live *quote(list(li:Item))'
		);
		await overview.click();
	} );

	await test.step( 'copying a child of a draft, with the template shown', async () => {
		await canvas.load( group( p( 'Child' ), DRAFT ) + p( '' ) );
		await canvas.call(
			'dispatch',
			'core/editor',
			'setRenderingMode',
			'template-locked'
		);
		await editor.canvas
			.locator( '.wp-block-post-content' )
			.getByText( 'Child' )
			.waitFor();
		await waitForEditor( page );
		await canvas.caret( '|Child' );
		await pageUtils.pressKeys( 'primary+c' );
		await canvas.caret( '|' );
		await pageUtils.pressKeys( 'primary+v' );
		await canvas.expectOutline( '*group(p:Child) *p:Child' );
	} );

	await requestUtils.deleteAllBlocks();
} );

test( 'a draft template part stays hidden when it is detached', async ( {
	admin,
	editor,
	page,
} ) => {
	const canvas = new Canvas( page );
	await admin.visitSiteEditor( {
		postId: `${ BLOCK_THEME }//page-no-title`,
		postType: 'wp_template',
		canvas: 'edit',
	} );
	await canvas.load(
		block( 'template-part', '', {
			slug: 'header',
			theme: BLOCK_THEME,
			...STAGED,
		} )
	);
	await detach( page, editor, 'template-part' );
	await canvas.expectOutline( /^\*group@2091#b>a\([^*]*site-title[^*]*\)$/ );
} );
