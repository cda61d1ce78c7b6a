import { expect, test } from './support';
import { paragraph, savePost } from './support/draft-controls';
import { button, chooseOption, editNewPost, pickTime } from './support/staging';
import { comeBack, startSoon } from './support/timeline';

test( 'a sale starts and ends while the editor is open', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	const { id, link } = await editNewPost(
		{ admin, requestUtils },
		paragraph( 'Price 40' ) + paragraph( 'Welcome' )
	);
	const dialog = page.getByRole( 'dialog' );
	const saveAndExpect = async ( texts: string[] ) => {
		await savePost( page );
		const html = await ( await visitor.request.get( link ) ).text();
		expect(
			[ ...html.matchAll( />(Price \d+|Welcome[^<]*)<\/p>/g ) ]
				.slice( 0, 2 )
				.map( ( [ , text ] ) => text )
		).toEqual( texts );
	};
	// The change, and then the original that waits, is the post's one draft.
	const passTime = async ( notice: string | RegExp ) => {
		await startSoon( page, requestUtils, { post: id } );
		await comeBack( page );
		await expect(
			page.locator( '.components-notice__content' )
		).toContainText( notice );
	};

	await test.step( 'from Friday to Monday', async () => {
		await editor.selectBlocks( editor.canvas.getByText( 'Price 40' ) );
		await chooseOption( page, 'Draft a change' );
		await editor.canvas.locator( '.draft-block' ).fill( 'Price 29' );
		await editor.showBlockToolbar();
		await chooseOption( page, 'Schedule block' );
		await pickTime( page, 'Publish at a set time', '2099-01-02 09:00' );
		await pickTime( page, 'End at a set time', '2099-01-05 09:00' );
		await expect( dialog ).toContainText(
			'Visitors will see the change from Friday, Jan 2, 2099 9:00 am until Monday, Jan 5, 2099 9:00 am, and then the original again.'
		);
		await button( dialog, 'Apply' ).click();
		await saveAndExpect( [ 'Price 40', 'Welcome' ] );
	} );

	await test.step( 'Friday comes in the middle of a sentence', async () => {
		await editor.canvas.getByText( 'Welcome' ).click();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( ' to' );
		await passTime( 'Your unsaved edits are kept.' );
		await page.keyboard.type( ' the shop' );
		await saveAndExpect( [ 'Price 29', 'Welcome to the shop' ] );
	} );

	await test.step( 'on Monday the original is back', async () => {
		await passTime( /updated to match\.$/ );
		await expect(
			editor.canvas.getByText( 'Price 29' )
		).toHaveAccessibleDescription( 'Staged change' );
		// Nothing was unsaved, and the server makes this change by itself.
		await expect( button( page, 'Save' ) ).toBeDisabled();
		await editor.canvas.getByText( 'Welcome' ).click();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( '!' );
		await saveAndExpect( [ 'Price 40', 'Welcome to the shop!' ] );
		expect( await editor.getEditedPostContent() ).toContain( 'Price 29' );
	} );
} );
