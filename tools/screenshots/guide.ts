/**
 * `npm run build && npx tsx tools/screenshots/guide.ts`: takes the docs' pictures, but for those of a release.
 */
import type { Locator, Page } from '@playwright/test';
import { waitForEditor } from '../../tests/e2e/support/loading';
import {
	button,
	chooseOption,
	panelButton,
	pickTime,
} from '../../tests/e2e/support/staging';
import { shoot, withDemo } from './session';

const DAY = 24 * 60 * 60 * 1000;

/** Gives nine o'clock on a day counted from next week's Friday. */
function afterFriday( days: number ): string {
	const ahead = 12 - new Date().getUTCDay() + days;
	return `${ new Date( Date.now() + ahead * DAY ).toISOString().slice( 0, 10 ) } 09:00`;
}

const waitForImage = ( image: Locator ) =>
	image.evaluate( ( node: HTMLImageElement ) => node.decode() );

async function shootLater( page: Page ) {
	const canvas = page.frameLocator( '[name="editor-canvas"]' );
	const dialog = page.getByRole( 'dialog' );

	await page.setViewportSize( { width: 1280, height: 1000 } );
	await canvas.getByText( '15€' ).fill( '12€' );
	await canvas.getByText( '25€' ).fill( '19€' );
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/editor' )
			.editPost( { title: 'Spring sale' } )
	);
	await canvas.getByText( 'Seven stems for a desk.' ).click();
	await chooseOption( page, 'Delete' );
	await button( page, 'Save for later' ).click();
	await pickTime( page, 'Go live at a set time', afterFriday( 0 ) );
	await pickTime( page, 'Revert at a set time', afterFriday( 3 ) );
	await dialog.getByRole( 'heading', { level: 1 } ).click();
	await shoot( dialog, 'later' );
}

async function shootEditor( page: Page ) {
	const canvas = page.frameLocator( '[name="editor-canvas"]' );
	const dialog = page.getByRole( 'dialog' );
	const list = page.locator( '.draft-blocks-drafts' );
	const scrollTo = ( text: string ) =>
		canvas
			.getByText( text, { exact: true } )
			.evaluate( ( node ) => node.scrollIntoView() );

	await page.setViewportSize( { width: 1440, height: 1096 } );
	await list.getByText( 'free vase' ).waitFor();
	await button( page, 'Drafts' ).evaluate( ( node ) =>
		node.scrollIntoView()
	);
	await canvas
		.locator( '.wp-block-cover' )
		.evaluate( ( node ) => node.scrollIntoView() );
	await shoot( page, 'editor' );

	await list.getByRole( 'button', { name: /^Cover/ } ).click();
	await chooseOption( page, 'Compare' );
	for ( const figure of [ 'Live version', 'Staged change' ] ) {
		await waitForImage(
			dialog
				.getByRole( 'figure', { name: figure } )
				.frameLocator( 'iframe' )
				.locator( 'img' )
		);
	}
	await shoot( dialog, 'compare' );
	await button( dialog, 'Cancel' ).click();

	await page.setViewportSize( { width: 1280, height: 680 } );
	await canvas.getByText( '25€' ).click();
	await panelButton( page, 'Draft a change' ).click();
	await canvas.locator( '.draft-block', { hasText: '25€' } ).fill( '19€' );
	await page.mouse.move( 500, 300 );
	await page.mouse.move( 600, 30, { steps: 4 } );
	await panelButton( page, 'Compare' ).waitFor();
	await page.getByText( 'This is a staged change.' ).waitFor();
	await button( page, 'Advanced' ).scrollIntoViewIfNeeded();
	await scrollTo( 'Bouquets' );
	await waitForEditor( page );
	await shoot( page, 'staged-change' );

	await page.setViewportSize( { width: 1280, height: 1040 } );
	await panelButton( page, 'Schedule block' ).click();
	await pickTime( page, 'Publish at a set time', afterFriday( 0 ) );
	await pickTime( page, 'End at a set time', afterFriday( 3 ) );
	await dialog.getByRole( 'heading', { level: 1 } ).click();
	await shoot( dialog, 'schedule' );
	await button( dialog, 'Apply' ).click();
	await button( page, 'Save' ).click();
	await page
		.locator( '.components-snackbar', { hasText: 'updated' } )
		.waitFor();

	await button( page, 'View' ).click();
	await page.getByRole( 'menuitem', { name: 'Share drafts' } ).click();
	await button( dialog, 'Create link' ).click();
	await button( dialog, 'Copy' ).waitFor();
	await shoot( dialog, 'share-link' );
	await button( dialog, 'Close' ).click();
}

async function shootChecklist( page: Page ) {
	await page.evaluate( () => {
		const { blocks, data } = window.wp;
		data.dispatch( 'core/block-editor' ).insertBlocks( [
			blocks.createBlock( 'core/heading', { level: 5, content: 'Care' } ),
			blocks.createBlock( 'core/image', {
				url: '/wp-includes/images/w-logo-blue.png',
			} ),
		] );
	} );
	await page.setViewportSize( { width: 1280, height: 580 } );
	await button( page, 'Checklist' ).click();
	await page.getByRole( 'button', { name: /completed items/ } ).waitFor();
	await waitForEditor( page );
	await page.mouse.move( 0, 0 );
	await button( page, 'Checklist' ).blur();
	await shoot(
		page.getByRole( 'region', { name: 'Editor settings' } ),
		'checklist'
	);
}

withDemo( async ( page, id ) => {
	page.on( 'dialog', ( leaving ) => leaving.accept() );
	for ( const shootPart of [ shootLater, shootEditor ] ) {
		await page.goto( `/wp-admin/post.php?action=edit&post=${ id }` );
		await waitForEditor( page );
		await shootPart( page );
		// Or the editor would offer to restore the edits.
		await page.evaluate( () => window.sessionStorage.clear() );
	}
	await shootChecklist( page );

	const screen = page.locator( '#wpbody-content > .wrap' );
	await page.setViewportSize( { width: 1440, height: 1240 } );
	await page.goto( '/wp-admin/tools.php?page=draft-blocks' );
	await page.getByText( 'free vase' ).waitFor();
	await shoot( screen, 'overview' );

	await page.setViewportSize( { width: 1100, height: 900 } );
	await page.goto(
		'/wp-admin/options-general.php?page=draft-blocks-settings'
	);
	await shoot( screen, 'settings' );
} );
