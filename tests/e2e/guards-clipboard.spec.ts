import { Canvas } from './guards/canvas';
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
} from './guards/markup';
import { expect, test } from './support';

test( 'the clipboard keeps drafts hidden and links unique', async ( {
	admin,
	editor,
	page,
	pageUtils,
} ) => {
	const canvas = await Canvas.open( admin, page );
	const paste = async ( caret: string, html: string, plainText = '' ) => {
		await canvas.caret( caret );
		pageUtils.setClipboardData( { html, plainText } );
		await pageUtils.pressKeys( 'primary+v' );
	};
	const spacer = block(
		'spacer',
		'<div style="height:7px" aria-hidden="true" class="wp-block-spacer"></div>',
		{ height: '7px' }
	);
	const rule = block(
		'separator',
		'<hr class="wp-block-separator has-alpha-channel-opacity"/>'
	);
	const pastes: [ string, string, string, string, string ][] = [
		[
			'blocks into a draft',
			p( 'Secret', STAGED ),
			'Sec|ret',
			p( 'A' ) + h( 'B' ) + p( 'C' ),
			'*p@2091#b>a:SecA *heading@2091:B *p@2091#new:Cret',
		],
		[
			'a draft into live text',
			p( 'Live' ),
			'Li|ve',
			p( 'Secret', scheduled() ),
			'p:Li *p@2091:Secret p:ve',
		],
		[
			'drafts into live text',
			p( 'Live' ),
			'Li|ve',
			h( 'A', DRAFT ) + p( 'B' ) + p( 'C', DRAFT ),
			'p:Li *p:A p:B *p:C p:ve',
		],
		[
			'a draft list into a live one',
			list( li( 'Live' ) ),
			'Live|',
			list( li( 'A' ) + li( 'B' ), DRAFT ),
			'list(li:Live *li:A *li:B)',
		],
		[
			'a draft paragraph into a live list',
			list( li( 'Live' ) ),
			'Live|',
			p( 'A', DRAFT ),
			'list(li:Live *li:A)',
		],
		[
			'a copy of a child of a draft',
			group( p( 'Secret' ), DRAFT ) + p( '' ),
			'|',
			p( 'Secret' ),
			'*group(p:Secret) *p:Secret',
		],
		[
			'copies of blocks in a draft that have no text of their own',
			group( quote( p( 'Secret' ) ) + spacer + rule, DRAFT ) + p( '' ),
			'|',
			quote( p( 'Secret' ) ) + spacer + rule,
			'*group(quote(p:Secret) spacer separator) *quote(p:Secret) *spacer separator',
		],
		[
			'live blocks',
			p( 'Live' ) + p( 'Secret', DRAFT ),
			'Li|ve',
			p( 'A' ) + p( 'B' ),
			'p:LiA p:Bve *p:Secret',
		],
		[
			'a copy of a staged change',
			p( 'Secret', STAGED ) + p( '' ),
			'|',
			p( 'Secret', STAGED ),
			'*p@2091#b>a:Secret *p@2091#new:Secret',
		],
	];
	for ( const [ name, markup, caret, html, expected ] of pastes ) {
		await test.step( name, () =>
			canvas.check( markup, () => paste( caret, html ), expected )
		);
	}

	await test.step( 'lines of text into a draft', () =>
		canvas.check(
			p( 'Secret', DRAFT ),
			() => paste( 'Sec|ret', '', 'A\n\nB\n\nC' ),
			'*p:SecA *p:B *p:Cret'
		) );

	await test.step( 'cut and paste', async () => {
		const cuts = [
			[ p( 'Secret', STAGED ), '*p@2091#b>a:Secret' ],
			[
				group( p( 'Secret' ) + p( 'Other' ), DRAFT ),
				'*group(p:Other) *p:Secret',
			],
		] as const;
		for ( const [ markup, expected ] of cuts ) {
			await canvas.load( markup + p( '' ) );
			await canvas.caret( '|Secret' );
			await pageUtils.pressKeys( 'primary+x' );
			await canvas.caret( '|' );
			await pageUtils.pressKeys( 'primary+v' );
			await canvas.expectOutline( expected );
		}
	} );

	await test.step( 'cut, delete the draft, and paste', async () => {
		await canvas.load( group( p( 'Cut' ) + p( 'Rest' ), DRAFT ) + p( '' ) );
		await canvas.caret( '|Cut' );
		await pageUtils.pressKeys( 'primary+x' );
		await canvas.dispatch( 'removeBlock', await canvas.idOf( 'group' ) );
		await canvas.caret( '|' );
		await pageUtils.pressKeys( 'primary+v' );
		await canvas.expectOutline( '*p:Cut' );
	} );

	await test.step( 'cut a selection that spans blocks in a draft', async () => {
		await canvas.load(
			group( p( 'Abc' ) + p( 'D' ) + p( 'Efg' ), DRAFT ) + p( '' )
		);
		await canvas.caret( 'A|bc' );
		for ( let step = 0; step < 7; step++ ) {
			await page.keyboard.press( 'Shift+ArrowRight', { delay: 20 } );
		}
		await expect
			.poll( () => canvas.select( 'getSelectionEnd' ) )
			.toMatchObject( { offset: 2 } );
		await pageUtils.pressKeys( 'primary+x' );
		await canvas.caret( '|' );
		await pageUtils.pressKeys( 'primary+v' );
		await canvas.expectOutline( '*group(p:Ag) *p:bc *p:D *p:Ef' );
	} );

	await test.step( 'a child of a draft, with the template shown', async () => {
		await canvas.load( group( p( 'Child' ), DRAFT ) + p( '' ) );
		await canvas.call( 'dispatch', 'core/editor', 'setRenderingMode', [
			'template-locked',
		] );
		await editor.canvas
			.locator( '.wp-block-post-content' )
			.getByText( 'Child' )
			.waitFor();
		await paste( '|', p( 'Child' ) );
		await canvas.expectOutline( '*group(p:Child) *p:Child' );
	} );
} );
