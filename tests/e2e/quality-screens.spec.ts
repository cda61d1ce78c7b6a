import { expect, test } from './support';
import { SETTINGS_PAGE } from './support/checklist';
import { SCREEN, create, draft, live, rows } from './support/overview';
import { activate, audit, inBothSetups, reach } from './support/quality';
import { button } from './support/staging';

const CONTENT =
	live( 'Open until five.', { id: 'a' } ) +
	draft( 'Open until six.', { replaces: 'a' } ) +
	draft( 'Closed at New Year.', { publishAt: '2090-01-01T00:00:00Z' } ) +
	draft( `A mistake at https://example.org/${ 'long'.repeat( 20 ) }` );

inBothSetups( ( { dir } ) => {
	test( 'the other screens work by keyboard and pass axe', async ( {
		page,
		requestUtils,
	} ) => {
		const post = await create( requestUtils, 'pages', {
			title: 'Hours',
			content: CONTENT,
		} );
		const dialog = page.getByRole( 'dialog' );
		const screen = page.locator( '#wpbody-content > .wrap' );
		const open = async ( address: string ) => {
			await page.goto( address );
			await expect( page.locator( 'body' ) ).toHaveCSS(
				'direction',
				dir
			);
			await activate(
				page.getByRole( 'link', { name: 'Skip to main content' } )
			);
		};
		const choose = async ( text: string, name: string ) => {
			await activate( button( rows( page, text ), 'Actions' ) );
			await activate(
				page.getByRole( 'menuitem', { name } ),
				'ArrowDown'
			);
			await audit( name.toLowerCase(), dialog );
		};

		await test.step( 'the preview', async () => {
			const bar = page.locator( '.draft-blocks-preview-bar' );
			await page.goto(
				`${ post.link }?draft-blocks-preview=1&draft-blocks-date=2090-02-01T09:00`
			);
			if ( await bar.locator( 'summary' ).isVisible() ) {
				await bar.locator( 'summary' ).click();
			}
			await audit( 'preview', bar );
			await activate(
				bar.getByRole( 'link', { name: 'Show all drafts' } ),
				'Shift+Tab'
			);
			await expect( page.getByText( 'Open until six.' ) ).toBeVisible();
		} );

		await test.step( 'the list of pages', async () => {
			await open(
				'wp-admin/edit.php?post_type=page&draft_blocks=scheduled'
			);
			const row = page.locator( `#post-${ post.id }` );
			const more = row.getByRole( 'button', {
				name: 'Show more details',
			} );
			if ( await more.isVisible() ) {
				await more.press( 'Enter' );
			}
			await audit( 'pages', row.locator( '.column-draft_blocks' ) );
		} );

		await test.step( 'the overview', async () => {
			await open( `${ SCREEN }&post=${ post.id }` );
			await expect( rows( page ) ).toHaveCount( 3 );
			await expect(
				rows( page, 'New Year' ).getByText( 'From Jan 1, 2090' )
			).toBeInViewport();
			await audit( 'overview', screen );

			await choose( 'New Year', 'Reschedule' );
			await activate( button( dialog, 'Clear the date to publish' ) );
			await activate( button( dialog, 'Save' ) );
			await expect( rows( page, 'Scheduled' ) ).toHaveCount( 0 );

			await choose( 'until six', 'Publish' );
			await activate( button( dialog, 'Publish' ) );
			await expect( rows( page ) ).toHaveText( [
				/New Year/,
				/mistake/,
			] );

			await choose( 'mistake', 'Discard' );
			await activate( button( dialog, 'Discard' ) );
			await expect( rows( page ) ).toHaveText( [ /New Year/ ] );
			await reach( rows( page ).getByRole( 'checkbox' ) );
			await page.keyboard.press( 'Space' );
			await audit( 'selection', screen );

			// WordPress 6.8 has no hidden blocks to convert to.
			if ( process.env.WP_RELEASE !== '6.8' ) {
				await activate( button( page, 'Maintenance' ), 'Shift+Tab' );
				await activate(
					page.getByRole( 'menuitem', { name: /^Convert/ } ),
					'ArrowDown'
				);
				await expect( button( dialog, 'Convert' ) ).toBeEnabled();
				await audit( 'convert', dialog );
			}
		} );

		await test.step( 'the settings', async () => {
			await open( SETTINGS_PAGE );
			await audit( 'settings', screen );
			await activate( button( page, 'Save Changes' ) );
			await expect( page.getByText( 'Settings saved.' ) ).toBeVisible();
		} );
	} );
} );
