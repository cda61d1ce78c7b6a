import type { Page } from '@playwright/test';
import { expect, test } from './support';
import { openDraftPanel, paragraph, savePost } from './support/draft-controls';
import { button, editNewPost, panelButton, pickTime } from './support/staging';

const START = 'Publish at a set time';
const END = 'Return to draft at a set time';

// The browser is in neither of the site's zones, and changes its clocks on other days.
test.use( { timezoneId: 'America/Los_Angeles' } );

// The REST API takes no plain offset, so this sends the form that has all options.
async function setZone( { request }: Page, zone: string ) {
	const address = 'wp-admin/options.php';
	const html = await ( await request.get( address ) ).text();
	const offset = /^UTC(.+)/.exec( zone )?.[ 1 ];
	const response = await request.post( address, {
		form: {
			_wpnonce: String(
				/name="_wpnonce" value="(\w+)"/.exec( html )?.[ 1 ]
			),
			action: 'update',
			option_page: 'options',
			page_options: 'timezone_string,gmt_offset',
			timezone_string: offset ? '' : zone,
			gmt_offset: Number( offset ?? 0 ),
		},
		maxRedirects: 0,
	} );
	expect( response.status() ).toBe( 302 );
}

test.afterEach( ( { page } ) => setZone( page, 'UTC+0' ) );

test( 'times are the site’s, and bad ones are explained', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	await setZone( page, 'Europe/Zurich' );
	await page.clock.setSystemTime( '2027-01-04T08:00:00Z' );
	await editNewPost(
		{ admin, requestUtils },
		paragraph( 'Offer', {
			isBlockDraft: true,
			metadata: { draftBlocks: { publishAt: 'soon' } },
		} )
	);
	const offer = editor.canvas.getByText( 'Offer' );
	const dialog = page.getByRole( 'dialog', { name: 'Schedule block' } );
	const expectRefusal = async ( reason: string ) => {
		await expect( dialog ).toContainText( reason );
		await expect( button( dialog, 'Apply' ) ).toBeDisabled();
	};

	await test.step( 'an unreadable date', async () => {
		await expect( offer ).toHaveAccessibleDescription(
			'Draft · Check the schedule'
		);
		await offer.click();
		await openDraftPanel( page, editor );
		await expect( page.locator( '.draft-blocks-staging' ) ).toContainText(
			'The date to publish cannot be read.'
		);
	} );

	await test.step( 'a past time, and an end before the start', async () => {
		await panelButton( page, 'Schedule block' ).press( 'Enter' );
		await expect( dialog ).toContainText( 'Europe/Zurich' );
		await pickTime( page, START, '2027-01-04 08:59' );
		await expectRefusal( 'The start has passed.' );
		await pickTime( page, START, '2027-03-27 09:30' );
		await pickTime( page, END, '2027-03-26 09:30' );
		await expectRefusal( 'The end must be after the start.' );
	} );

	await test.step( 'across a clock change', async () => {
		await pickTime( page, END, '2027-03-28 09:30' );
		await button( dialog, 'Apply' ).press( 'Enter' );
		await expect( offer ).toHaveAccessibleDescription(
			'Draft · Goes live Mar 27, 2027 9:30 am · Until Mar 28, 2027 9:30 am'
		);
		expect( await editor.getEditedPostContent() ).toContain(
			'{"publishAt":"2027-03-27T08:30:00Z","unpublishAt":"2027-03-28T07:30:00Z"}'
		);
		await expect( panelButton( page, 'Schedule block' ) ).toBeFocused();
	} );

	await test.step( 'a check holds back scheduling, but not unscheduling', async () => {
		await page.evaluate(
			`wp.hooks.addFilter( 'draftBlocks.publishErrors', 'test', async () => [ 'Ask Ada.' ] )`
		);
		await page.keyboard.press( 'Enter' );
		await button( dialog, 'Apply' ).click();
		await expect( dialog ).toContainText( 'Ask Ada.' );
		await dialog.getByRole( 'checkbox', { name: START } ).uncheck();
		await dialog.getByRole( 'checkbox', { name: END } ).uncheck();
		await button( dialog, 'Apply' ).click();
		await expect( offer ).toHaveAccessibleDescription( 'Draft' );
		await savePost( page );
	} );
} );

test( 'a change scheduled in the editor comes due, once @main', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	await setZone( page, 'UTC+5.5' );
	// With the browser's clock behind the server's, a time can be chosen and then be due without a wait.
	await page.clock.setSystemTime( '2025-06-01T00:00:00Z' );
	const { link } = await editNewPost(
		{ admin, requestUtils },
		paragraph( 'Closed' ) + paragraph( 'Welcome' )
	);
	const texts = editor.canvas.locator( 'p[data-block]' );
	const schedule = async ( time: string ) => {
		await panelButton( page, 'Schedule block' ).click();
		await expect( page.getByRole( 'dialog' ) ).toContainText( 'UTC+5:30' );
		await pickTime( page, START, time );
		await button( page, 'Apply' ).click();
		await expect( page.getByRole( 'dialog' ) ).toBeHidden();
	};
	const saveAndExpect = async ( expected: string[] ) => {
		await savePost( page );
		await visitor.goto( link );
		await expect(
			visitor.locator( '.entry-content' ).first().locator( 'p' )
		).toHaveText( expected );
	};

	await texts.first().click();
	await openDraftPanel( page, editor );
	await panelButton( page, 'Draft a change' ).click();
	await expect( texts.first() ).toContainClass( 'draft-block' );
	await texts.first().fill( 'Open' );
	await openDraftPanel( page, editor );
	await schedule( '2099-01-04 13:30' );
	await expect( texts.first() ).toHaveAccessibleDescription(
		'Staged change · Goes live Jan 4, 2099 1:30 pm'
	);
	expect( await editor.getEditedPostContent() ).toContain(
		'"publishAt":"2099-01-04T08:00:00Z"'
	);
	await saveAndExpect( [ 'Closed', 'Welcome' ] );

	await schedule( '2025-06-02 13:30' );
	await saveAndExpect( [ 'Open', 'Welcome' ] );

	// The editor was left open over the due time.
	await texts.last().fill( 'Welcome back' );
	await saveAndExpect( [ 'Open', 'Welcome back' ] );
} );
