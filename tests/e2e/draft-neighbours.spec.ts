import { expect, test, waitForEditor } from './support';
import {
	SHORTCUT,
	block,
	draftToggle,
	group,
	openDraftPanel,
	paragraph,
	savePost,
} from './support/draft-controls';

const DRAFT = { isBlockDraft: true };
const SEAL = block( 'draft-blocks/sealed', '', {
	v: 9,
	data: 'AAAA',
	part: '1',
	later: { a: [ 1 ] },
} );
const MISSING = block( 'gone/block', '<p>Gone</p>', DRAFT );

test.beforeAll( ( { requestUtils } ) =>
	requestUtils.activatePlugin( 'editor-neighbour' )
);
test.afterAll( ( { requestUtils } ) =>
	requestUtils.deactivatePlugin( 'editor-neighbour' )
);

test( 'drafts live with core and other plugins', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	const content = [
		block( 'archives', '', DRAFT ),
		block( 'neighbour/early', '<p>Old</p>', DRAFT ),
		block( 'neighbour/bare', '' ),
		block( 'html', '<b>Custom</b>' ),
		block( 'more', '<!--more-->' ),
		block( 'nextpage', '<!--nextpage-->' ),
		block( 'verse', '<pre class="wp-block-verse">Verse</pre>', {
			isBlockDraft: '1',
		} ),
		'<p>Classic</p>',
		block( 'freeform', '<p>Marked by hand</p>', DRAFT ),
		MISSING,
		SEAL,
		group( paragraph( 'Text' ) + group( paragraph( 'Deep' ), DRAFT ), {
			templateLock: 'contentOnly',
		} ),
	].join( '\n\n' );
	const post = await requestUtils.rest< { id: number; link: string } >( {
		method: 'POST',
		path: '/wp/v2/posts',
		data: { title: 'Neighbours', content, status: 'publish' },
	} );
	const ofType = ( name: string ) =>
		editor.canvas.locator( `[data-type="${ name }"]` ).first();
	const choose = async ( button: string, item: string ) => {
		await editor.clickBlockToolbarButton( button );
		await page.getByRole( 'menuitem', { name: item } ).click();
	};
	const drafted = [
		'neighbour/bare',
		'core/html',
		'core/more',
		'core/nextpage',
	];
	await admin.editPost( post.id );

	await test.step( 'a server-side preview works', async () => {
		await expect(
			ofType( 'core/archives' ).locator( 'li' ).first()
		).toBeVisible();
	} );

	await test.step( 'an early block in old markup has both plugins’ classes', async () => {
		await expect( ofType( 'neighbour/early' ) ).toContainClass(
			'neighbour draft-block'
		);
	} );

	await test.step( 'unusual blocks can be drafted', async () => {
		for ( const name of drafted ) {
			await editor.selectBlocks( ofType( name ) );
			await page.keyboard.press( SHORTCUT );
			await expect( ofType( name ) ).toContainClass( 'draft-block' );
		}
	} );

	await test.step( 'an excluded type can be published, and then has no toggle', async () => {
		await editor.selectBlocks( ofType( 'core/verse' ) );
		await openDraftPanel( page, editor );
		await expect( draftToggle( page ) ).toBeChecked();
		await draftToggle( page ).click();
		await expect( ofType( 'core/verse' ) ).not.toContainClass(
			'draft-block'
		);
		await expect( draftToggle( page ) ).toBeHidden();
	} );

	await test.step( 'a Classic block has a hint and no toggle', async () => {
		await editor.selectBlocks( ofType( 'core/freeform' ) );
		await expect( page.getByText( 'Put it in a group' ) ).toBeVisible();
		await expect( draftToggle( page ) ).toBeHidden();
	} );

	await test.step( 'a missing block shows its state, and explains why it stays', async () => {
		await expect( ofType( 'core/missing' ) ).toContainClass(
			'draft-block'
		);
		await editor.selectBlocks( ofType( 'core/missing' ) );
		await editor.clickBlockToolbarButton( 'Options' );
		await expect(
			page.getByRole( 'menuitem', {
				name: /Publish draft block.*Repair it/,
			} )
		).toBeDisabled();
		await page.keyboard.press( 'Escape' );
	} );

	await test.step( 'content-only mode has a toolbar menu', async () => {
		const text = editor.canvas.getByText( 'Text', { exact: true } );
		await editor.selectBlocks( text );
		await choose( 'Status: not a draft', 'Set block as draft' );
		await expect( text ).toContainClass( 'draft-block' );
		await choose( 'Status: draft', 'Publish draft block' );
		await expect(
			page.getByRole( 'button', { name: 'Status: not a draft' } )
		).toBeFocused();

		await editor.selectBlocks( editor.canvas.getByText( 'Deep' ) );
		await choose( 'Status: inside a draft', 'Publish draft: Group' );
		await expect(
			editor.canvas.locator( '.draft-block', { hasText: /Text|Deep/ } )
		).toHaveCount( 0 );
	} );

	await test.step( 'it all survives a reload, an unreadable seal included', async () => {
		await savePost( page );
		await admin.editPost( post.id );
		for ( const name of [ ...drafted, 'neighbour/early' ] ) {
			await expect( ofType( name ) ).toContainClass( 'draft-block' );
		}
		await expect(
			editor.canvas.getByText( 'This draft could not be opened' )
		).toBeVisible();
		expect( await editor.getEditedPostContent() ).toContain(
			`${ MISSING }\n\n${ SEAL }`
		);
	} );

	await test.step( 'a Classic block that was marked by hand stays hidden', async () => {
		const html = await ( await visitor.request.get( post.link ) ).text();
		expect( html ).toContain( '>Classic</p>' );
		expect( html ).not.toContain( 'Marked by hand' );
		await expect(
			editor.canvas.locator( '.draft-block', {
				hasText: 'Marked by hand',
			} )
		).toHaveCount( 1 );
	} );

	await test.step( 'with the template shown, only the post’s own blocks can be drafted', async () => {
		await page.evaluate( () =>
			window.wp.data
				.dispatch( 'core/editor' )
				.setRenderingMode( 'template-locked' )
		);
		await ofType( 'core/post-title' ).waitFor();
		await waitForEditor( page );
		await editor.selectBlocks( ofType( 'core/post-title' ) );
		await page.keyboard.press( SHORTCUT );
		await expect(
			page.locator( '.components-notice', {
				hasText: 'Edit the original',
			} )
		).toBeVisible();

		await editor.selectBlocks( ofType( 'core/more' ) );
		await page.keyboard.press( SHORTCUT );
		await expect( ofType( 'core/more' ) ).not.toContainClass(
			'draft-block'
		);
	} );
} );
