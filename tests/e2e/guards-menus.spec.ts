import { Canvas, type EditorWindow } from './guards/canvas';
import {
	block,
	column,
	columns,
	DRAFT,
	fields,
	group,
	h,
	li,
	LINKED,
	list,
	p,
	quote,
	scheduled,
	STAGED,
} from './guards/markup';
import { expect, test } from './support';

test( 'menus keep drafts hidden', async ( {
	admin,
	editor,
	page,
	problems,
} ) => {
	problems.allow( /Block validation/ );
	const canvas = await Canvas.open( admin, page );
	const option =
		( item: string, first: string, last?: string ) => async () => {
			await canvas.selectBlocks( first, last );
			await editor.clickBlockOptionsMenuItem( item );
		};
	const button = ( name: string ) => () =>
		editor.canvas.getByRole( 'button', { name } ).dispatchEvent( 'click' );
	const invalid = block(
		'heading',
		'<h2 title="Odd">Secret</h2>',
		scheduled()
	);
	const missing = ( inner: string, attributes?: typeof DRAFT ) =>
		block( 'gone/box', `<div>${ inner }</div>`, attributes );
	const end = fields( { unpublishAt: '2095-01-01T00:00:00Z' } );

	const cases: [ string, string, () => Promise< unknown >, string ][] = [
		[
			'group',
			p( 'Secret', STAGED ),
			option( 'Group', 'Secret' ),
			'*group@2091#b>a(p:Secret)',
		],
		[
			'group a mix',
			p( 'Same', LINKED ) + p( 'Same', STAGED ) + h( 'End' ),
			option( 'Group', 'Same', 'End' ),
			'group(p#a:Same *p@2091#b>a:Same heading:End)',
		],
		[
			'ungroup',
			group(
				p( 'A' ) +
					p( 'B', DRAFT ) +
					p( 'C', scheduled( 2090 ) ) +
					p( 'D', scheduled( 2092 ) ),
				STAGED
			),
			option( 'Ungroup', 'group' ),
			'*p@2091#b>a:A *p:B *p@2091:C *p@2092:D',
		],
		[
			'ungroup what has an end',
			group( p( 'A' ), end ),
			option( 'Ungroup', 'group' ),
			'p~2095:A',
		],
		[
			'ungroup what cannot be marked',
			group(
				block( 'html', '<b>Secret</b>' ) +
					block( 'more', '<!--more-->' ),
				DRAFT
			),
			option( 'Ungroup', 'group' ),
			'*group(html) *group(more)',
		],
		[
			'ungroup a draft column',
			columns( column( p( 'Live' ) ) + column( p( 'Secret' ), DRAFT ) ),
			option( 'Ungroup', 'columns' ),
			'p:Live *p:Secret',
		],
		[
			'duplicate',
			p( 'Live', LINKED ) + p( 'Secret', STAGED ),
			option( 'Duplicate', 'Secret' ),
			'p#a:Live *p@2091#b>a:Secret *p@2091#new:Secret',
		],
		[
			'duplicate a pair',
			p( 'Live', LINKED ) + p( 'Secret', STAGED ),
			option( 'Duplicate', 'Live', 'Secret' ),
			'p#a:Live *p@2091#b>a:Secret p#new:Live *p@2091#new>new:Secret',
		],
		[
			'add after',
			p( 'Secret', DRAFT ),
			option( 'Add after', 'Secret' ),
			'*p:Secret p',
		],
		[
			'recover',
			invalid,
			button( 'Attempt recovery' ),
			'*heading@2091:Secret',
		],
		[
			'keep a missing block as HTML',
			missing( 'Secret', DRAFT ),
			button( 'Keep as HTML' ),
			'*group(html)',
		],
	];
	for ( const [ name, markup, edit, expected ] of cases ) {
		await test.step( name, () => canvas.check( markup, edit, expected ) );
	}

	await test.step( 'a draft inside a missing block', () =>
		canvas.checkRefused(
			missing( p( 'Secret', DRAFT ) ),
			button( 'Keep as HTML' )
		) );

	await test.step( 'resolve an invalid block', async () => {
		for ( const [ choice, expected ] of [
			[ 'Convert to HTML', '*group@2091(html)' ],
			[ 'Convert to Blocks', '*heading@2091:Secret' ],
		] as const ) {
			await canvas.check(
				invalid,
				async () => {
					await editor.canvas
						.getByRole( 'button', { name: 'More options' } )
						.click();
					await page
						.getByRole( 'menuitem', { name: 'Resolve' } )
						.click();
					await page
						.getByRole( 'dialog' )
						.getByRole( 'button', { name: choice } )
						.click();
				},
				expected
			);
		}
	} );

	await test.step( 'edit as HTML, and in the code editor', async () => {
		await canvas.load( p( 'Secret', STAGED ) );
		await option( 'Edit as HTML', 'Secret' )();
		await editor.canvas.locator( 'textarea' ).fill( '<p>Edited</p>' );
		await editor.canvas.locator( 'textarea' ).blur();
		await canvas.expectOutline( '*p@2091#b>a:Edited' );

		await canvas.call( 'dispatch', 'core/editor', 'switchEditorMode', [
			'text',
		] );
		const code = page.getByRole( 'textbox', { name: 'Type text or HTML' } );
		await code.fill(
			( await code.inputValue() ).replace( 'Edited', 'Again' )
		);
		await canvas.call( 'dispatch', 'core/editor', 'switchEditorMode', [
			'visual',
		] );
		await canvas.expectOutline( '*p@2091#b>a:Again' );
	} );

	await test.step( 'drop a live block on an empty one in a draft', async () => {
		await canvas.load( p( 'Live' ) + group( p( '' ), DRAFT ) );
		const ids = [ await canvas.idOf( 'Live' ), await canvas.idOf( '' ) ];
		// These are the calls that core makes for the drop.
		await page.evaluate( ( [ live, empty ] ) => {
			const { data } = ( window as unknown as EditorWindow ).wp;
			const moved = data.select( 'core/block-editor' ).getBlock?.( live );
			data.dispatch( 'core/block-editor' ).removeBlocks?.( [ live ] );
			data.dispatch( 'core/block-editor' ).replaceBlocks?.(
				empty,
				moved
			);
		}, ids );
		await canvas.expectOutline( '*group(p:Live)' );
		await expect( canvas.notice( 'Moved into a draft' ) ).toBeVisible();
	} );

	await test.step( 'change the number of columns', async () => {
		await editor.openDocumentSettingsSidebar();
		await canvas.check(
			columns( column( p( 'Secret' ), STAGED ) ),
			async () => {
				await canvas.selectBlocks( 'columns' );
				await page
					.getByRole( 'spinbutton', { name: 'Columns' } )
					.fill( '2' );
			},
			'columns(*column@2091#b>a(p:Secret) column)'
		);
	} );

	await test.step( 'drag out of a draft in List View', async () => {
		await canvas.load(
			h( 'Live' ) + quote( p( 'Secret' ) + list( li( 'Item' ) ), DRAFT )
		);
		await canvas.caret( '|Secret' );
		await page.getByRole( 'button', { name: 'Document Overview' } ).click();
		const row = async ( text: string ) =>
			page.locator( `tr[data-block="${ await canvas.idOf( text ) }"]` );
		await ( await row( 'Secret' ) ).getByRole( 'link' ).hover();
		await page.mouse.down();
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
		} ).toPass( { timeout: 10_000 } );
		await page.mouse.up();
		await canvas.expectOutline(
			'p:Secret heading:Live *quote(list(li:Item))'
		);
		await canvas
			.notice( 'now live' )
			.getByRole( 'button', { name: 'Undo' } )
			.click();
		await canvas.expectOutline(
			'heading:Live *quote(p:Secret list(li:Item))'
		);
	} );
} );
