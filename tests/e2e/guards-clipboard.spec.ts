import { Canvas } from './guards/canvas';
import {
	DRAFT,
	group,
	h,
	li,
	list,
	p,
	scheduled,
	STAGED,
} from './guards/markup';
import { test } from './support';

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

	await test.step( 'a child of a draft, with the template shown', async () => {
		await canvas.load( group( p( 'Secret' ), DRAFT ) + p( '' ) );
		await canvas.call( 'dispatch', 'core/editor', 'setRenderingMode', [
			'template-locked',
		] );
		await editor.canvas
			.locator( '.wp-block-post-content' )
			.getByText( 'Secret' )
			.waitFor();
		await paste( '|', p( 'Secret' ) );
		await canvas.expectOutline( '*group(p:Secret) *p:Secret' );
	} );
} );
