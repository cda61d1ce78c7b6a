import { randomUUID } from 'node:crypto';
import { expect, test } from './support';
import {
	SCREEN,
	chooseAction,
	chooseMaintenance,
	create,
	draft,
	live,
	rows,
} from './support/overview';

test.use( { timezoneId: 'America/Los_Angeles' } );

test(
	'drafts are found, scheduled, published and discarded from the overview',
	{ tag: '@main' },
	async ( { page, requestUtils, visitor } ) => {
		const word = randomUUID().slice( 0, 8 );
		const post = await create( requestUtils, 'pages', {
			title: 'Prices',
			content:
				live( 'Old price', { id: 'a' } ) +
				draft( `New price ${ word }`, { replaces: 'a' } ) +
				draft( `Summer &lt;b&gt; ${ word }` ) +
				draft( `Mistake ${ word }` ) +
				draft( 'Unrelated' ),
		} );
		const dialog = page.getByRole( 'dialog' );
		const notice = page.locator( '.draft-blocks-overview__notice' );
		const publicPage = async () =>
			( await visitor.request.get( post.link ) ).text();
		const { timezone } = await requestUtils.getSiteSettings();
		await requestUtils.updateSiteSettings( { timezone: 'Europe/Zurich' } );
		try {
			await page.goto( SCREEN );
		} finally {
			await requestUtils.updateSiteSettings( { timezone } );
		}

		await test.step( 'search', async () => {
			await page
				.getByRole( 'searchbox', { name: 'Search draft text' } )
				.fill( word );
			await expect( rows( page ) ).toHaveText( [
				/New price.*Paragraph.*Prices.*Staged change/,
				/Summer <b>/,
				/Mistake/,
			] );
		} );

		await test.step( 'reschedule, in the site’s time zone', async () => {
			await chooseAction( page, 'Summer', 'Reschedule' );
			await dialog.getByLabel( 'Publish on' ).fill( '2030-07-01T09:00' );
			await dialog
				.getByLabel( 'Return to draft on' )
				.fill( '2030-06-01T09:00' );
			await expect( dialog ).toContainText( 'must be after' );
			await expect(
				dialog.getByRole( 'button', { name: 'Save' } )
			).toBeDisabled();
			await dialog
				.getByLabel( 'Clear the date to return to draft' )
				.click();
			await dialog.getByRole( 'button', { name: 'Save' } ).click();
			await expect( rows( page, 'Summer' ) ).toContainText(
				/Scheduled.*From Jul 1, 2030 9:00/
			);
			expect(
				await requestUtils.rest( {
					path: '/draft-blocks/v1/drafts',
					params: { post: post.id, state: 'scheduled' },
				} )
			).toMatchObject( [ { publishAt: '2030-07-01T07:00:00Z' } ] );
		} );

		await test.step( 'publish', async () => {
			expect( await publicPage() ).not.toContain( 'New price' );
			await chooseAction( page, 'New price', 'Publish' );
			await expect( dialog ).toContainText( 'Replaces a live block.' );
			await dialog.getByRole( 'button', { name: 'Publish' } ).click();
			await expect( notice ).toContainText( '1 block published.' );
			await expect( rows( page ) ).toHaveCount( 2 );
			expect( await publicPage() ).toContain( 'New price' );
			expect( await publicPage() ).not.toContain( 'Old price' );
		} );

		await test.step( 'discard in bulk', async () => {
			await page
				.getByRole( 'checkbox', { name: 'Select all' } )
				.first()
				.click();
			await page.getByRole( 'button', { name: 'Discard' } ).click();
			await dialog.getByRole( 'button', { name: 'Discard' } ).click();
			await expect( notice ).toContainText( '2 drafts discarded.' );
			await expect(
				page.getByText( 'No draft blocks match.' )
			).toBeVisible();
		} );
	}
);

test( 'the overview filters, previews, rebuilds and reports failures', async ( {
	page,
	requestUtils,
} ) => {
	const post = await create( requestUtils, 'posts', {
		title: 'Failures',
		content:
			draft( 'Stale' ) +
			draft( 'Fresh' ) +
			draft( 'Later', { publishAt: '2040-01-01T00:00:00Z' } ),
	} );
	const notice = page.locator( '.draft-blocks-overview__notice' );
	const isList = ( url: URL ) => url.pathname.endsWith( '/drafts' );

	await test.step( 'from the list of posts', async () => {
		await page.goto( 'wp-admin/edit.php' );
		await expect( page.locator( '#draft-blocks-overview-js' ) ).toHaveCount(
			0
		);
		await page
			.getByLabel( 'Filter by draft blocks' )
			.selectOption( 'scheduled' );
		await page.getByRole( 'button', { name: 'Filter' } ).click();
		await page.waitForURL( /draft_blocks=scheduled/ );
		const cell = page.locator( `#post-${ post.id } .column-draft_blocks` );
		await expect( cell ).toContainText( 'Next change: January 1, 2040' );
		await page.route( isList, ( route ) =>
			route.fulfill( {
				status: 500,
				json: { code: 'x', message: 'Out of order.' },
			} )
		);
		await cell.getByRole( 'link', { name: '3 drafts' } ).click();
	} );

	await test.step( 'an error, then another try', async () => {
		await expect( page.locator( '.components-notice' ) ).toContainText(
			'Out of order.'
		);
		await page.unroute( isList );
		await page.getByRole( 'button', { name: 'Try again' } ).click();
		await expect( rows( page ) ).toHaveText( [
			/Stale/,
			/Fresh/,
			/Later/,
		] );
	} );

	await test.step( 'an error on a later page is shown too', async () => {
		await page.route( isList, async ( route ) =>
			/[?&]page=2/.test( route.request().url() )
				? route.fulfill( {
						status: 500,
						json: { code: 'x', message: 'No second page.' },
					} )
				: route.fulfill( {
						json: await ( await route.fetch() ).json(),
						headers: { 'X-WP-Total': '21', 'X-WP-TotalPages': '2' },
					} )
		);
		await page.reload();
		await page.getByRole( 'button', { name: 'Next page' } ).click();
		await expect( page.locator( '.components-notice' ) ).toContainText(
			'No second page.'
		);
		await page.unroute( isList );
		await page.getByRole( 'button', { name: 'Try again' } ).click();
		await expect( rows( page ) ).toHaveCount( 3 );
	} );

	await test.step( 'sort', async () => {
		await page
			.getByRole( 'button', { name: 'Schedule', exact: true } )
			.click();
		await page
			.getByRole( 'menuitemradio', { name: 'Sort ascending' } )
			.click();
		await page.keyboard.press( 'Escape' );
		await expect( rows( page ) ).toHaveText( [
			/Later/,
			/Stale/,
			/Fresh/,
		] );
	} );

	await test.step( 'preview', async () => {
		const opened = page.context().waitForEvent( 'page' );
		await chooseAction( page, 'Fresh', 'Preview' );
		const preview = await opened;
		await expect(
			preview.getByText( 'Fresh', { exact: true } )
		).toBeVisible();
		await preview.close();
	} );

	await test.step( 'one failure does not stop the rest', async () => {
		await create( requestUtils, `posts/${ post.id }`, {
			content: draft( 'Rewritten' ) + draft( 'Fresh' ),
		} );
		await rows( page, 'Stale' ).getByRole( 'checkbox' ).click();
		await rows( page, 'Fresh' ).getByRole( 'checkbox' ).click();
		await page.getByRole( 'button', { name: 'Publish' } ).click();
		await page
			.getByRole( 'dialog' )
			.getByRole( 'button', { name: 'Publish' } )
			.click();
		await expect( notice ).toContainText(
			/1 block published\. 1 block could not be changed:“Stale” in Failures\. This draft has been changed/
		);
		await expect( rows( page ) ).toHaveText( [ /Rewritten/ ] );
	} );

	await test.step( 'rebuild', async () => {
		await chooseMaintenance( page, 'Rebuild list' );
		await expect( notice.first() ).toContainText( 'has been rebuilt' );
		await expect( rows( page ) ).toHaveText( [ /Rewritten/ ] );
	} );
} );

test( 'a contributor sees nobody else’s drafts', async ( {
	logInAs,
	requestUtils,
} ) => {
	await create( requestUtils, 'posts', { content: draft( 'Not theirs' ) } );
	const { page } = await logInAs( 'contributor' );
	await page.goto( SCREEN );

	await expect(
		page.getByText( 'There are no draft blocks.' )
	).toBeVisible();
	await expect(
		page.getByRole( 'button', { name: 'Maintenance' } )
	).toHaveCount( 0 );
} );
