import { Canvas } from './guards/canvas';
import { block, DRAFT, group, p, scheduled, STAGED } from './guards/markup';
import { BLOCK_THEME, expect, test } from './support';

test(
	'a draft stays hidden through everyday edits',
	{ tag: '@main' },
	async ( { admin, editor, page, visitor } ) => {
		const canvas = await Canvas.open( admin, page );
		await canvas.load(
			p( 'Live' ) + group( p( 'Secret' ) + p( 'Moved' ), scheduled() )
		);

		const [ moved, parent ] = [
			await canvas.idOf( 'Moved' ),
			await canvas.idOf( 'group' ),
		];
		await canvas.selectBlocks( 'group' );
		await canvas.dispatch(
			'moveBlocksToPosition',
			[ moved ],
			parent,
			'',
			0
		);
		await canvas.expectOutline( 'p:Moved p:Live *group@2091(p:Secret)' );
		await canvas
			.notice( 'now live' )
			.getByRole( 'button', { name: 'Undo' } )
			.click();
		await canvas.expectOutline( 'p:Live *group@2091(p:Secret p:Moved)' );

		await editor.clickBlockOptionsMenuItem( 'Ungroup' );
		await canvas.caret( '|Secret' );
		await page.keyboard.press( 'Backspace' );
		await expect( canvas.notice( 'Kept apart' ) ).toBeVisible();
		await editor.clickBlockToolbarButton( 'Paragraph' );
		await page
			.getByRole( 'menuitem', { name: 'List', exact: true } )
			.click();
		await canvas.expectOutline(
			'p:Live *list@2091(li:Secret) *p@2091:Moved'
		);

		await visitor.goto( `?p=${ await editor.publishPost() }` );
		await expect(
			visitor.getByText( 'Live', { exact: true } )
		).toBeVisible();
		expect( await visitor.content() ).not.toMatch( /Secret|Moved/ );
	}
);

test( 'patterns and template parts keep drafts hidden', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	const pattern = ( await requestUtils.createBlock( {
		title: 'Pair',
		status: 'publish',
		content: p( 'One' ) + p( 'Two' ),
	} ) ) as { id: number };
	const canvas = await Canvas.open( admin, page );
	const detach = async ( name: string ) => {
		await canvas.selectBlocks( name );
		await expect
			.poll( async () =>
				canvas.select( 'getBlockCount', await canvas.idOf( name ) )
			)
			.toBeGreaterThan( 0 );
		await editor.clickBlockToolbarButton( 'Options' );
		await page
			.getByRole( 'menuitem', { name: /^(Detach|Disconnect)/ } )
			.click();
		// WordPress 7.1 asks first.
		await page
			.getByRole( 'dialog' )
			.getByRole( 'button', { name: /^(Detach|Disconnect)/ } )
			.click( { timeout: 1500 } )
			.catch( () => {} );
	};

	await canvas.check(
		block( 'block', '', { ref: pattern.id, ...STAGED } ),
		() => detach( 'block' ),
		'*p@2091#b>a:One *p@2091:Two'
	);

	await canvas.load( p( 'Live' ) + p( 'Secret', DRAFT ) );
	await canvas.selectBlocks( 'Live', 'Secret' );
	await editor.clickBlockOptionsMenuItem( 'Create pattern' );
	await page
		.getByRole( 'dialog' )
		.getByRole( 'textbox', { name: 'Name' } )
		.fill( 'Mixed' );
	await page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: 'Add', exact: true } )
		.click();
	await canvas.expectOutline( 'block' );
	await detach( 'block' );
	await canvas.expectOutline( 'p:Live *p:Secret' );
	await requestUtils.deleteAllBlocks();

	await admin.visitSiteEditor( {
		postId: `${ BLOCK_THEME }//index`,
		postType: 'wp_template',
		canvas: 'edit',
	} );
	await editor.canvas.locator( '[data-block]' ).first().waitFor();
	await canvas.load(
		block( 'template-part', '', {
			slug: 'header',
			theme: BLOCK_THEME,
			...STAGED,
		} )
	);
	await detach( 'template-part' );
	await expect
		.poll( () => canvas.outline() )
		.toMatch( /^\*group@2091#b>a\([^*]*site-title[^*]*\)$/ );
} );
