import { expect, openSettings, test } from './support';

test( 'a highlight is chosen in the sidebar, outlasts a transform and reaches visitors', async ( {
	admin,
	editor,
	page,
	visitor,
} ) => {
	await admin.createNewPost( { title: 'Bread' } );
	await editor.insertBlock( {
		name: 'core/paragraph',
		attributes: { content: 'Rye' },
	} );

	await openSettings( editor, 'My Extension' );
	// The label comes from the REST route.
	await page
		.getByLabel( 'Highlight', { exact: true } )
		.selectOption( { label: 'Tip' } );
	await editor.transformBlockTo( 'core/heading' );
	await expect( editor.canvas.getByText( 'Rye' ) ).toContainClass(
		'has-my-extension-highlight'
	);

	// `editor.publishPost()` picks its button by a label that can change while the editor is still loading.
	const id = await page.evaluate( `( async () => {
		const { editPost, savePost } = wp.data.dispatch( 'core/editor' );
		editPost( { status: 'publish' } );
		await savePost();
		return wp.data.select( 'core/editor' ).getCurrentPostId();
	} )()` );

	await visitor.goto( `?p=${ id }` );
	await expect(
		visitor.getByRole( 'heading', { name: 'Rye' } )
	).toHaveAttribute( 'data-my-extension-highlight', 'tip' );
} );
