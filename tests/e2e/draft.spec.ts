import { expect, test } from './support';
import {
	SHORTCUT,
	draftToggle,
	group,
	openDraftPanel,
	paragraph,
	runCommand,
	savePost,
} from './support/draft-controls';

test(
	'a block is drafted, hidden and published again',
	{ tag: '@main' },
	async ( { admin, editor, page, pageUtils, requestUtils, visitor } ) => {
		const content = [
			paragraph( 'First' ),
			paragraph( 'Second' ),
			group( paragraph( 'Nested' ) ),
		].join( '\n\n' );
		const post = await requestUtils.rest< { id: number; link: string } >( {
			method: 'POST',
			path: '/wp/v2/posts',
			data: { title: 'Drafting', content, status: 'publish' },
		} );
		const first = editor.canvas.getByText( 'First' );
		const second = editor.canvas.getByText( 'Second' );
		const drafts = editor.canvas.locator( '.draft-block' );
		const saveAndVisit = async () => {
			await savePost( page );
			return ( await visitor.request.get( post.link ) ).text();
		};
		await admin.editPost( post.id );

		await test.step( 'the toggle marks it, and nothing moves', async () => {
			await first.click();
			await openDraftPanel( page, editor );
			const boxes = () =>
				Promise.all( [ first.boundingBox(), second.boundingBox() ] );
			const before = await boxes();

			await draftToggle( page ).check();

			await expect( first ).toContainClass( 'draft-block' );
			await expect( first ).toHaveAccessibleDescription( 'Draft' );
			await expect( first ).toHaveCSS( 'outline-width', '2px' );
			expect(
				await first.evaluate(
					( node ) => getComputedStyle( node, '::after' ).content
				)
			).toContain( 'Draft' );
			expect( await boxes() ).toEqual( before );
		} );

		await test.step( 'visitors do not get it', async () => {
			const html = await saveAndVisit();
			expect( html ).toContain( '>Second</p>' );
			expect( html ).not.toContain( '>First</p>' );
		} );

		await test.step( 'publishing leaves no trace, and is an undo step of its own', async () => {
			await draftToggle( page ).click();
			await expect( drafts ).toHaveCount( 0 );
			await draftToggle( page ).check();
			await pageUtils.pressKeys( 'primary+z' );
			await expect( drafts ).toHaveCount( 0 );
			expect( await editor.getEditedPostContent() ).toBe( content );
			expect( await saveAndVisit() ).toContain( '>First</p>' );
		} );

		await test.step( 'the Options menu drafts several blocks in one undo step', async () => {
			await editor.selectBlocks( first, second );
			await editor.clickBlockOptionsMenuItem( 'Set blocks as draft' );
			await expect( drafts ).toHaveCount( 2 );
			await pageUtils.pressKeys( 'primary+z' );
			await expect( drafts ).toHaveCount( 0 );
		} );

		await test.step( 'the shortcut drafts, and the command publishes', async () => {
			await editor.selectBlocks( second );
			await page.keyboard.press( SHORTCUT );
			await expect( drafts ).toHaveText( [ 'Second' ] );

			await runCommand( page, 'Publish draft block' );
			await expect( drafts ).toHaveCount( 0 );
		} );

		await test.step( 'List View acts on its own row, and a block inside a draft says so', async () => {
			await pageUtils.pressKeys( 'access+o' );
			const row = page.getByRole( 'row' ).filter( { hasText: 'Group' } );
			await row.hover();
			await row.getByRole( 'button', { name: 'Options' } ).click();
			await page
				.getByRole( 'menuitem', { name: 'Set block as draft' } )
				.click();
			await expect( drafts ).toHaveText( [ 'Nested' ] );

			await editor.selectBlocks( editor.canvas.getByText( 'Nested' ) );
			await openDraftPanel( page, editor );
			await expect(
				page.getByText( 'This block is inside a draft' )
			).toBeVisible();
			await page
				.getByRole( 'button', { name: 'Select the draft' } )
				.click();
			await expect( drafts ).toContainClass( 'is-selected' );
		} );
	}
);
