import type { Page } from '@playwright/test';
import { expect, test } from './support';
import { openDraftPanel, savePost } from './support/draft-controls';
import {
	DELIVERY_NOTE,
	THEME_IMAGES,
	editLandingPage,
} from './support/landing-page';
import { SCREEN, rows } from './support/overview';
import { activate, audit } from './support/quality';
import { BANNER, draftSaleParts, removeSale } from './support/sale';
import { button, panelButton } from './support/staging';
import { comeBack } from './support/timeline';

const SALE = [ '29€', 'botany-flowers.webp', BANNER, '>Offers<' ];
const USUAL = [ '40€', DELIVERY_NOTE ];

/** Lists which parts of the sale, and of what it replaces, a page shows. */
const partsIn = ( html: string ) =>
	[ ...SALE, ...USUAL ].filter( ( part ) => html.includes( part ) );

const dialogOf = ( page: Page ) => page.getByRole( 'dialog' );

test.beforeEach( ( { requestUtils } ) => removeSale( requestUtils ) );
test.afterEach( ( { requestUtils } ) => removeSale( requestUtils ) );

test( 'a sale is prepared, checked by a guest, postponed, published and taken back', async ( {
	admin,
	context,
	editor,
	newVisitor,
	page,
	requestUtils,
	visitor,
} ) => {
	test.slow();
	const { landing } = await draftSaleParts( requestUtils );
	const shop = await editLandingPage( { admin, page, requestUtils } );
	const { canvas } = editor;
	const visit = async () => ( await visitor.request.get( shop.link ) ).text();
	const landingStatus = async () =>
		( await visitor.request.get( `?page_id=${ landing.id }` ) ).status();
	// The media library is core's, so its result stands in for it.
	const changeSelected = ( attributes: object ) =>
		page.evaluate( ( changes ) => {
			const { dispatch, select } = window.wp.data;
			dispatch( 'core/block-editor' ).updateBlockAttributes(
				select( 'core/block-editor' ).getSelectedBlockClientId(),
				changes
			);
		}, attributes );
	const choose = async ( name: string ) => {
		await editor.showBlockToolbar();
		await page
			.getByRole( 'toolbar', { name: 'Block tools' } )
			.getByRole( 'button', { name: /^Status|^Options$/ } )
			.first()
			.click();
		await page.getByRole( 'menuitem', { name } ).click();
	};

	await test.step( 'the price starts a release', async () => {
		const price = canvas.locator( 'h3', { hasText: '€' } ).last();
		await price.click();
		await choose( 'Draft a change' );
		await expect( price ).toHaveAccessibleDescription( 'Staged change' );
		await price.fill( '29€' );
		await choose( 'Add to a release' );
		await page
			.getByLabel( 'Name of the new release' )
			.fill( 'Winter sale' );
		await audit( 'join', dialogOf( page ) );
		await page.keyboard.press( 'Enter' );
		await expect( price ).toHaveAccessibleDescription(
			'Staged change · Winter sale'
		);
	} );

	await test.step( 'the removal joins with one click, and the hero with all drafts', async () => {
		const note = canvas.getByText( DELIVERY_NOTE );
		await note.click();
		await openDraftPanel( page, editor );
		await panelButton( page, 'Stage removal' ).click();
		await panelButton( page, 'Add to “Winter sale”' ).click();
		await expect( note ).toHaveAccessibleDescription( /Winter sale/ );
		await audit( 'member', page.locator( '.draft-blocks-staging' ) );

		const hero = canvas.locator( '.wp-block-cover' );
		await editor.selectBlocks( hero );
		await choose( 'Draft a change' );
		await expect( hero ).toContainClass( 'draft-block' );
		await changeSelected( {
			url: `${ THEME_IMAGES }/botany-flowers.webp`,
		} );
		await page.getByRole( 'tab', { name: 'Page' } ).click();
		await button( page, 'Add all drafts to a release' ).click();
		await audit( 'join-all', dialogOf( page ) );
		await activate( button( dialogOf( page ), 'Add' ) );
		await expect( hero ).toHaveAccessibleDescription( /Winter sale/ );
		await savePost( page );
	} );

	// The shop's editor stays open from here on.
	const tab = await context.newPage();
	const dialog = dialogOf( tab );
	const screen = tab.locator( '#wpbody-content > .wrap' );
	const ask = async ( name: string ) => {
		await activate( button( screen, name ) );
		await expect( dialog ).toBeVisible();
	};

	await test.step( 'the new page joins as a whole', async () => {
		await tab.goto( `wp-admin/post.php?action=edit&post=${ landing.id }` );
		const row = tab.locator( '.draft-blocks-release-row' );
		await button( row, 'None' ).click();
		await expect( dialog.getByLabel( 'Winter sale' ) ).toBeChecked();
		await activate( button( dialog, 'Apply' ) );
		await expect( button( row, 'Winter sale' ) ).toBeFocused();
		await audit( 'whole-post', row );
	} );

	await test.step( 'the banner and the menu link join from the table', async () => {
		await tab.goto( SCREEN );
		await rows( tab, BANNER ).getByRole( 'checkbox' ).click();
		await rows( tab, 'Shop menu' ).getByRole( 'checkbox' ).click();
		await button( tab, 'Add to a release' ).click();
		await button( dialog, 'Add' ).click();
		await expect( screen ).toContainText(
			'2 blocks added to the release.'
		);

		await button( tab, 'Add filter' ).click();
		await tab.getByRole( 'menuitem', { name: 'Release' } ).click();
		await tab.getByRole( 'option', { name: 'Winter sale' } ).click();
		await tab.keyboard.press( 'Escape' );
		await expect( rows( tab ) ).toHaveText(
			Array( 5 ).fill( /Winter sale.*With its release/ )
		);
		await audit( 'drafts', screen );
	} );

	await test.step( 'it gets its dates, and is postponed by a day', async () => {
		await tab.getByRole( 'link', { name: 'Releases' } ).press( 'Enter' );
		await expect( rows( tab ) ).toHaveText( [
			/Winter sale.*Open.*6 changes/,
		] );
		await audit( 'releases', screen );
		await activate( rows( tab ).getByRole( 'link' ) );
		await expect( screen.getByRole( 'heading', { level: 4 } ) ).toHaveCount(
			4
		);

		await ask( 'Set dates' );
		await dialog.getByLabel( 'Go live on' ).fill( '2091-01-05T09:00' );
		await dialog.getByLabel( 'Revert on' ).fill( '2091-01-08T09:00' );
		await audit( 'dates', dialog );
		await activate( button( dialog, 'Save' ) );
		await expect( screen ).toContainText( /Friday, Jan 5.*Monday, Jan 8/ );

		await ask( 'Postpone' );
		await audit( 'postpone', dialog );
		await tab.keyboard.press( 'Enter' );
		await expect( screen ).toContainText(
			/Saturday, Jan 6.*Tuesday, Jan 9/
		);
		await audit( 'release', screen );
	} );

	await test.step( 'a page that is edited shows as changed until it is approved', async () => {
		await requestUtils.rest( {
			method: 'POST',
			path: `/wp/v2/pages/${ landing.id }`,
			data: { excerpt: 'Three days only' },
		} );
		await tab.reload();
		const changed = screen.getByText( 'Changed since it was approved' );
		await expect( changed ).toHaveCount( 1 );
		await audit( 'changed', screen );
		await ask( 'Approve' );
		await audit( 'approve', dialog );
		await activate( button( dialog, 'Approve' ) );
		await expect( screen.locator( 'ol li' ).first() ).toContainText(
			'Approved'
		);
		await expect( changed ).toHaveCount( 0 );
	} );

	await test.step( 'a guest walks through the sale, which visitors do not see', async () => {
		await button( screen, 'Share' ).click();
		await activate( button( dialog, 'Create link' ) );
		const link = new URL(
			await dialog.getByLabel( 'Link', { exact: true } ).inputValue()
		);
		await audit( 'share', dialog );
		await tab.keyboard.press( 'Escape' );

		const guest = await newVisitor();
		await guest.goto( shop.link + link.search );
		// The preview's bar quotes what is removed.
		const site = await guest.locator( '.wp-site-blocks' ).innerHTML();
		expect( partsIn( site ) ).toEqual( SALE );
		await guest
			.getByRole( 'link', { name: 'Offers', exact: true } )
			.click();
		await expect( guest.getByText( 'Every bouquet' ) ).toBeVisible();

		expect( partsIn( await visit() ) ).toEqual( USUAL );
		expect( await landingStatus() ).toBe( 404 );
	} );

	await test.step( 'publishing says what will change, and changes all of it', async () => {
		await ask( 'Publish now' );
		await expect( dialog.getByRole( 'listitem' ) ).toHaveText( [
			'2 blocks are replaced by their staged changes.',
			'2 blocks appear.',
			'1 block is hidden.',
			'1 whole post or page is published.',
		] );
		await audit( 'publish', dialog );
		await activate( button( dialog, 'Publish' ) );
		await expect( screen ).toContainText( '“Winter sale” is live.' );
		await expect( button( screen, 'Revert' ) ).toBeFocused();

		expect( partsIn( await visit() ) ).toEqual( SALE );
		expect( await landingStatus() ).toBe( 200 );
	} );

	await test.step( 'the editor that was left open catches up, and saves without harm', async () => {
		await page.bringToFront();
		await comeBack( page );
		const notice = page.locator( '.components-notice', {
			hasText: '“Winter sale” has gone live',
		} );
		await audit( 'news', notice );
		await expect( canvas.getByText( '29€' ) ).not.toContainClass(
			'draft-block'
		);
		await expect( button( page, 'Save' ) ).toBeDisabled();
		await canvas.getByText( '20€', { exact: true } ).fill( '21€' );
		await savePost( page );

		const html = await visit();
		expect( partsIn( html ) ).toEqual( SALE );
		expect( html ).toContain( '21€' );
	} );

	await test.step( 'on a phone, reverting brings back all but that edit', async () => {
		await tab.bringToFront();
		await tab.setViewportSize( { width: 360, height: 740 } );
		await tab.goto( `${ SCREEN }&tab=releases` );
		await expect( rows( tab ) ).toHaveText( [ /Live until Tuesday/ ] );
		await audit( 'releases-phone', screen );
		await rows( tab ).getByRole( 'link' ).click();
		await ask( 'Revert' );
		await expect( dialog ).toContainText( '2 originals come back.' );
		await audit( 'revert-phone', dialog );
		await activate( button( dialog, 'Revert' ) );
		await expect( screen.locator( 'ol li' ).first() ).toContainText(
			'Reverted'
		);
		await audit( 'release-phone', screen );

		const html = await visit();
		expect( partsIn( html ) ).toEqual( USUAL );
		expect( html ).toContain( '21€' );
		expect( await landingStatus() ).toBe( 404 );
	} );

	await test.step( 'deleting it leaves its drafts', async () => {
		await activate( button( screen, 'More actions' ) );
		await activate(
			tab.getByRole( 'menuitem', { name: 'Delete' } ),
			'ArrowDown'
		);
		await activate( button( dialog, 'Delete' ) );
		await expect( screen ).toContainText( 'There are no releases.' );
		await tab.getByRole( 'link', { name: 'Drafts', exact: true } ).click();
		await tab.getByRole( 'searchbox' ).fill( BANNER );
		await expect( rows( tab ) ).toHaveText( [ /Draft/ ] );
	} );
} );
