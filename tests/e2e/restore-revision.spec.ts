import { expect, test } from './support';
import { paragraph, savePost } from './support/draft-controls';
import { button } from './support/staging';
import { comeBack, inSeconds, startSoon, waitUntil } from './support/timeline';

const sale = ( publishAt?: string ) =>
	paragraph( 'Price 40', { metadata: { draftBlocks: { id: 'a' } } } ) +
	paragraph( 'Price 29', {
		isBlockDraft: true,
		metadata: { draftBlocks: { replaces: 'a', publishAt } },
	} );

test( 'neither a revision nor Undo launches a sale that was called off', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	const save = ( path: string, content: string ) =>
		requestUtils.rest( {
			method: 'POST',
			path: `/wp/v2/posts${ path }`,
			data: { title: 'Stall', status: 'publish', content },
		} );
	const { id, link } = await save( '', paragraph( 'Opening soon' ) );
	const start = inSeconds( 6 );
	await save( `/${ id }`, paragraph( 'Welcome' ) + sale( start ) );
	await save( `/${ id }`, paragraph( 'Welcome' ) + sale() );
	const [ , scheduled ] = await requestUtils.rest( {
		path: `/wp/v2/posts/${ id }/revisions`,
	} );
	const price = async () =>
		/Price \d+/g.exec(
			await ( await visitor.request.get( link ) ).text()
		)?.[ 0 ];
	const notice = page.locator( '.components-notice', {
		hasText: 'It was not published',
	} );
	const expectCalledOff = async () => {
		await expect( notice ).toBeVisible();
		await expect
			.poll( () => editor.getEditedPostContent() )
			.not.toContain( 'publishAt' );
		expect( await editor.getEditedPostContent() ).toContain( 'Price 29' );
		expect( await price() ).toBe( 'Price 40' );
	};
	const openRevisions = async () => {
		await editor.openDocumentSettingsSidebar();
		await page.getByRole( 'tab', { name: 'Post', exact: true } ).click();
		await page
			.locator( '.editor-private-post-last-revision__button' )
			.click();
	};
	await admin.editPost( id );
	await waitUntil( page, start );

	await test.step( 'restoring in the editor', async () => {
		await openRevisions();
		await page.getByRole( 'slider' ).press( 'ArrowLeft' );
		await button( page, 'Restore' ).click();
		await expectCalledOff();
	} );

	await test.step( 'Undo and Redo bring the date back, and a save takes it off again', async () => {
		await button( notice, 'Close' ).click();
		await button( page, 'Undo' ).click();
		await button( page, 'Redo' ).click();
		await editor.canvas.getByText( 'Welcome' ).fill( 'Welcome back' );
		await savePost( page );
		await expectCalledOff();
	} );

	await test.step( 'restoring on the revisions screen', async () => {
		await admin.visitAdminPage(
			'revision.php',
			`revision=${ scheduled.id }`
		);
		await button( page, 'Restore This Revision' ).click();
		await expectCalledOff();
	} );

	await test.step( 'a start passes while Revisions is open', async () => {
		await openRevisions();
		await startSoon( page, requestUtils, { post: id } );
		await comeBack( page );
		await button( page, 'Exit' ).click();
		await expect(
			editor.canvas.getByText( 'Price 29' )
		).not.toContainClass( 'draft-block' );
		await expect( editor.canvas.getByText( 'Price 40' ) ).toHaveCount( 0 );
		expect( await price() ).toBe( 'Price 29' );
	} );
} );
