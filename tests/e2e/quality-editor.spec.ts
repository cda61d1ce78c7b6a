import type { Page } from '@playwright/test';
import { expect, test } from './support';
import {
	SHORTCUT,
	block,
	draftToggle,
	paragraph,
} from './support/draft-controls';
import { activate, audit, inBothSetups, reach } from './support/quality';
import { button, editNewPost, panelButton } from './support/staging';

const CONTENT = [
	paragraph( 'Open until five.' ),
	paragraph( 'Closed at New Year.' ),
	block( 'heading', '<h4 class="wp-block-heading">Prices</h4>', {
		level: 4,
	} ),
	block( 'draft-blocks/site-option', '' ),
].join( '\n\n' );

const panel = ( page: Page, title: string ) =>
	page.locator( '.components-panel__body', { has: button( page, title ) } );

inBothSetups( ( { isPhone, dir } ) => {
	test( 'the editor works by keyboard and passes axe', async ( {
		admin,
		editor,
		page,
		requestUtils,
		visitor,
	} ) => {
		const { keyboard } = page;
		const texts = editor.canvas.locator( 'p[data-type="core/paragraph"]' );
		const dialog = page.getByRole( 'dialog' );
		const menu = page.locator( '.components-popover' ).getByRole( 'menu' );
		const topBar = page.getByRole( 'region', { name: 'Editor top bar' } );
		const sidebar = page.getByRole( 'region', { name: 'Editor settings' } );
		const showSettings = async () => {
			if ( ! ( await sidebar.getByRole( 'tab' ).first().isVisible() ) ) {
				await keyboard.press( 'ControlOrMeta+Shift+,' );
			}
		};
		// On a phone the sidebar covers the canvas.
		const showCanvas = async () => {
			const close = sidebar.getByRole( 'button', { name: /^Close/ } );
			if ( isPhone && ( await close.isVisible() ) ) {
				await close.press( 'Enter' );
			}
		};
		const choose = async ( opener: string, item: string ) => {
			await button( topBar, opener ).press( 'Enter' );
			await activate(
				menu.locator( '[role^=menuitem]', { hasText: item } ),
				'ArrowDown'
			);
		};
		const post = await editNewPost( { admin, requestUtils }, CONTENT );
		await expect( texts.first() ).toHaveCSS( 'direction', dir );

		await test.step( 'draft a block and schedule it', async () => {
			await texts.last().focus();
			await showSettings();
			await reach( draftToggle( page ) );
			await keyboard.press( 'Space' );
			await expect( texts.last() ).toContainClass( 'draft-block' );

			await activate( panelButton( page, 'Schedule block' ) );
			for ( const name of [ /^Publish at/, /^Return to draft at/ ] ) {
				await reach( dialog.getByRole( 'checkbox', { name } ) );
				await keyboard.press( 'Space' );
			}
			await audit( 'schedule', dialog );
			await activate( button( dialog, 'Apply' ) );
			await expect( panelButton( page, 'Schedule block' ) ).toBeFocused();
			await expect( texts.last() ).toHaveAccessibleDescription( /Until/ );
			const labelFits = ( node: Element ) =>
				parseFloat( getComputedStyle( node, '::after' ).width ) <=
				node.clientWidth;
			expect( await texts.last().evaluate( labelFits ) ).toBe( true );
			await audit( 'draft-panel', panel( page, 'Draft' ) );
		} );

		await test.step( 'stage a change and compare it', async () => {
			await showCanvas();
			await texts.first().focus();
			await showSettings();
			await activate( panelButton( page, 'Draft a change' ) );
			await expect( texts.first() ).toContainClass( 'draft-block' );
			await showCanvas();
			await texts.first().press( 'End' );
			await keyboard.type( ' Or six' );
			await keyboard.press( 'Alt+F10' );
			await activate( button( page, 'Status: draft' ), 'ArrowRight' );
			await audit( 'status-menu', menu );
			await keyboard.press( 'Escape' );

			await showSettings();
			await activate( panelButton( page, 'Compare' ) );
			await audit( 'compare', dialog );
			await activate( button( dialog, 'Cancel' ) );
			await expect( panelButton( page, 'Compare' ) ).toBeFocused();
			await audit( 'staged-panel', panel( page, 'Draft' ) );
		} );

		await test.step( 'publish it from the Drafts panel', async () => {
			await sidebar.getByRole( 'tab', { name: 'Post' } ).press( 'Enter' );
			const row = sidebar.getByRole( 'button', { name: 'Or six' } );
			await reach( row );
			await audit( 'drafts-panel', panel( page, 'Drafts' ) );
			await keyboard.press( 'Enter' );
			await expect( texts.first() ).toContainClass( 'is-selected' );
			await keyboard.press( SHORTCUT );
			await expect( texts.first() ).not.toContainClass( 'draft-block' );
			await expect( texts ).toHaveText( [ /Or six/, /New Year/ ] );
		} );

		await test.step( 'follow the checklist to a fault', async () => {
			await showCanvas();
			await choose( 'Options', 'Checklist' );
			const checklist = page.locator( '.draft-blocks-checklist' );
			const fault = checklist.getByRole( 'button', { name: 'H1 → H4' } );
			await reach( fault );
			await audit( 'checklist', checklist );
			await keyboard.press( 'Enter' );
			await expect( editor.canvas.getByText( 'Prices' ) ).toContainClass(
				'is-selected'
			);
		} );

		await test.step( 'choose a site option', async () => {
			await showCanvas();
			await editor.canvas.getByLabel( 'Block: Site Option' ).focus();
			await showSettings();
			const picker = page.getByRole( 'combobox', {
				name: 'Option',
				exact: true,
			} );
			await expect( picker ).toContainText( 'Tagline' );
			await reach( picker );
			await audit(
				'site-option',
				sidebar.locator( '.components-base-control', { has: picker } )
			);
		} );

		await test.step( 'save, and share the drafts', async () => {
			await showCanvas();
			await keyboard.press( 'ControlOrMeta+s' );
			await expect(
				page.locator( '.components-snackbar', { hasText: 'updated' } )
			).toBeVisible();
			await choose( isPhone ? 'Options' : 'View', 'Share drafts' );
			await activate( button( dialog, 'Create link' ) );
			await reach( button( dialog, 'Copy' ) );
			await audit( 'share', dialog );

			await visitor.goto(
				await dialog.getByLabel( 'Link', { exact: true } ).inputValue()
			);
			await expect(
				visitor.getByText( 'Closed at New Year.' )
			).toBeVisible();
			await audit(
				'shared-page',
				visitor.locator( '.draft-blocks-preview-bar' )
			);
			const html = await (
				await visitor.request.get( post.link )
			).text();
			expect( html ).toContain( 'Or six' );
			expect( html ).not.toContain( 'New Year' );
		} );
	} );
} );
