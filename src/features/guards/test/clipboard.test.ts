import {
	actions,
	block,
	caret,
	cut,
	DRAFT,
	edit,
	expectEdit,
	group,
	h,
	idOf,
	li,
	list,
	openPost,
	outline,
	p,
	paste,
	quote,
	scheduled,
	STAGED,
} from '../../../../tests/editor';

async function pasteAt( at: string, html?: string, text?: string ) {
	await caret( at );
	await paste( html, text );
}

const spacer = block(
	'spacer',
	'<div style="height:7px" aria-hidden="true" class="wp-block-spacer"></div>',
	{ height: '7px' }
);
const rule = block(
	'separator',
	'<hr class="wp-block-separator has-alpha-channel-opacity"/>'
);
/** A name, the document, the caret, what is pasted, and the outline afterwards. */
const PASTES = [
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

test.each( PASTES )( 'pasting %s', ( _, markup, at, html, expected ) =>
	expectEdit( markup, () => pasteAt( at, html ), expected )
);

test( 'pasting lines of text into a draft', () =>
	expectEdit(
		p( 'Secret', DRAFT ),
		() => pasteAt( 'Sec|ret', '', 'A\n\nB\n\nC' ),
		'*p:SecA *p:B *p:Cret'
	) );

test.each( [
	[ 'a staged change', p( 'Secret', STAGED ), '*p@2091#b>a:Secret' ],
	[
		'a child of a draft',
		group( p( 'Secret' ) + p( 'Other' ), DRAFT ),
		'*group(p:Other) *p:Secret',
	],
] )( 'cutting and pasting %s', async ( _, markup, expected ) => {
	await openPost( markup + p( '' ) );
	await caret( '|Secret' );
	await cut();
	expect( outline() ).not.toContain( 'Secret' );
	await pasteAt( '|' );
	expect( outline() ).toBe( expected );
} );

test( 'pasting what was cut from a draft that has since been deleted', async () => {
	await openPost( group( p( 'Cut' ) + p( 'Rest' ), DRAFT ) + p( '' ) );
	await caret( '|Cut' );
	await cut();
	await edit( () => actions.removeBlock( idOf( 'group' ) ) );
	await pasteAt( '|' );
	expect( outline() ).toBe( '*p:Cut' );
} );

test( 'cutting and pasting a selection that spans blocks in a draft', async () => {
	await openPost(
		group( p( 'Abc' ) + p( 'D' ) + p( 'Efg' ), DRAFT ) + p( '' )
	);
	await caret( 'A|bc', 'Ef|g' );
	await cut();
	await pasteAt( '|' );
	expect( outline() ).toBe( '*group(p:Ag) *p:bc *p:D *p:Ef' );
} );
