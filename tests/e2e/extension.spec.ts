/**
 * Runs examples/extension, the example in docs/extending.md.
 */
import { expect, test } from './support';
import {
	draftToggle,
	group,
	openDraftPanel,
	paragraph,
	savePost,
} from './support/draft-controls';

test.beforeAll( ( { requestUtils } ) =>
	requestUtils.activatePlugin( 'block-badges' )
);
test.afterAll( ( { requestUtils } ) =>
	requestUtils.deactivatePlugin( 'block-badges' )
);

test(
	'the example extension goes from its control to the public page',
	{ tag: '@main' },
	async ( { admin, editor, page, requestUtils, visitor } ) => {
		const post = await requestUtils.rest< { id: number; link: string } >( {
			method: 'POST',
			path: '/wp/v2/posts',
			data: {
				status: 'publish',
				content: [
					paragraph( 'Rye' ),
					paragraph( 'Spelt', { badge: 'new' } ),
					group( paragraph( 'Oats', { badge: '"><b>' } ) ),
				].join( '\n\n' ),
			},
		} );
		const rye = editor.canvas.getByText( 'Rye' );
		const spelt = editor.canvas.getByText( 'Spelt' );
		const picker = page.getByLabel( 'Show a badge' );
		await admin.editPost( post.id );

		await test.step( 'the control lists what the route serves, and sets the class', async () => {
			await rye.click();
			await openDraftPanel( page, editor );
			await expect( picker.locator( 'option' ) ).toHaveText( [
				'None',
				'New',
				'Updated',
			] );
			await expect( rye ).not.toContainClass( 'has-badge' );
			await picker.selectOption( 'Updated' );
			await expect( rye ).toContainClass( 'has-badge' );
		} );

		await test.step( 'it shares a block with the draft extension', async () => {
			await spelt.click();
			await draftToggle( page ).check();
			await expect( spelt ).toContainClass( 'has-badge draft-block' );
		} );

		await test.step( 'other block types have no control', async () => {
			await editor.selectBlocks(
				editor.canvas.locator( '[data-type="core/group"]' )
			);
			await expect( draftToggle( page ) ).not.toBeChecked();
			await expect( picker ).toBeHidden();
		} );

		await test.step( 'visitors get the known badges, and not the route', async () => {
			await savePost( page );
			await visitor.goto( post.link );
			const badged = visitor.locator( '.has-badge' );
			await expect( visitor.getByText( 'Oats' ) ).toBeVisible();
			await expect( badged ).toHaveText( [ 'Rye' ] );
			expect(
				await badged.evaluate(
					( node ) => getComputedStyle( node, '::before' ).content
				)
			).toBe( '"Updated"' );
			const route = 'wp-json/block-badges/v1/badges';
			expect( ( await visitor.request.get( route ) ).status() ).toBe(
				401
			);
		} );
	}
);
