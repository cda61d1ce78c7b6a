import { expect, test } from './support';
import { paragraph, savePost } from './support/draft-controls';
import { button, chooseOption, editNewPost, pickTime } from './support/staging';

test( 'a sale starts and ends while the editor is open @main', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	await page.clock.install();
	const { link } = await editNewPost(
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
	const passTime = async ( time: string, notice: string ) => {
		await page.clock.setSystemTime( time );
		await expect( page.locator( '.components-notice' ) ).toContainText(
			`A scheduled time has passed (${ notice })`
		);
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
		await passTime( '2099-01-03T00:00Z', 'Jan 2, 2099 9:00 am' );
		await page.keyboard.type( ' the shop' );
		await saveAndExpect( [ 'Price 29', 'Welcome to the shop' ] );
	} );

	await test.step( 'on Monday the original is back', async () => {
		await passTime( '2099-01-06T00:00Z', 'Jan 5, 2099 9:00 am' );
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
