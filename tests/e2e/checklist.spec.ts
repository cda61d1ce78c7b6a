import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support';
import {
	bareImage,
	checklistButton,
	loadExampleItem,
	row,
	setLevel,
	SETTINGS_PAGE,
	withExampleCheck,
} from './support/checklist';
import { paragraph } from './support/draft-controls';
import { showBothVersions } from './support/staging';

// Plain script, as another plugin would print it after ours.
const LATE_ITEMS = `wp.hooks.addAction( 'draftBlocks.checklist.register', 'late', ( registerItem ) => {
	const fail = () => { throw new Error( 'Broken on purpose' ); };
	const Sticky = ( { stick } ) => React.createElement( 'button', { onClick: stick }, 'Stick it' );
	registerItem( { name: 'late/status', getStatus: fail, render: () => 'Never shown' } );
	registerItem( { name: 'late/render', getStatus: () => 'info', render: fail } );
	registerItem( { name: 'late/malformed' } );
	registerItem( { name: 'late/slow', label: 'Slow', getStatus: () => 'info', render: React.lazy( () => new Promise( () => {} ) ) } );
	registerItem( {
		name: 'late/sticky',
		getStatus( select ) {
			window.statusCalls = ( window.statusCalls ?? 0 ) + 1;
			return select( 'core/editor' ).getEditedPostAttribute( 'sticky' ) ? 'complete' : 'incomplete';
		},
		render: wp.data.withDispatch( ( dispatch ) => ( {
			stick: () => dispatch( 'core/editor' ).editPost( { sticky: true } ),
		} ) )( Sticky ),
	} );
} );`;

withExampleCheck();

test( 'the checklist follows unsaved edits and leads to each fix', async ( {
	admin,
	editor,
	page,
	problems,
} ) => {
	problems.allow( /Broken on purpose/ );
	await setLevel( page, 'advisory', [ 'excerpt', 'category' ] );
	await loadExampleItem( page );
	await admin.createNewPost();
	await page.evaluate( LATE_ITEMS );
	await editor.setContent(
		paragraph( 'Lorem ipsum' ) +
			bareImage() +
			paragraph( 'Later', { isBlockDraft: true } )
	);
	const title = editor.canvas.getByRole( 'textbox', { name: 'Add title' } );

	await test.step( 'nothing runs or loads while it is closed', async () => {
		await editor.canvas.getByText( 'Later' ).pressSequentially( 'Much ' );
		expect( await page.evaluate( 'window.statusCalls' ) ).toBeUndefined();
		await expect( page.locator( '.draft-blocks-checklist' ) ).toHaveCount(
			0
		);
	} );

	await test.step( 'broken items harm no other', async () => {
		await checklistButton( page ).click();
		await expect( row( page, 'status' ) ).toContainText(
			'Could not be checked'
		);
		await expect( row( page, 'render' ) ).toContainText(
			'Broken on purpose'
		);
		await expect( row( page, 'slow' ) ).toHaveText( 'SlowInfo' );
		await expect( page.locator( '.draft-blocks-checklist' ) ).toContainText(
			'“late/malformed” was left out'
		);
		await expect( row( page, 'hidden-drafts' ) ).toContainText(
			/Info.*Later/
		);
		await expect( row( page, 'no-filler' ) ).toContainText(
			'Replace “Lorem ipsum”'
		);
		const { violations } = await new AxeBuilder( { page } )
			.include( '.draft-blocks-checklist' )
			.setLegacyMode()
			.analyze();
		expect( violations ).toEqual( [] );
	} );

	await test.step( 'statuses change without a save', async () => {
		await expect( row( page, 'title' ) ).toContainText( 'Incomplete' );
		await row( page, 'sticky' ).getByRole( 'button' ).click();
		await expect( row( page, 'sticky' ) ).toContainText( 'Complete' );
		await expect(
			row( page, 'sticky' ).getByRole( 'button' )
		).toBeFocused();
		await title.fill( 'x'.repeat( 61 ) );
		await expect( row( page, 'title' ) ).toContainText( 'Complete' );
		await expect( row( page, 'short-title' ) ).toHaveText(
			'Short title (61/60)Incomplete'
		);
		await editor.canvas.getByText( 'Lorem ipsum' ).fill( 'Real text' );
		await expect( row( page, 'no-filler' ) ).toContainText( 'Complete' );
	} );

	await test.step( 'completed items fold into one line', async () => {
		const fold = page.getByRole( 'button', { name: /completed items$/ } );
		await expect( row( page, 'featured-image' ) ).toHaveCount( 0 );
		await expect( row( page, 'title' ) ).toBeHidden();
		await fold.press( 'Enter' );
		await expect( row( page, 'title' ) ).toBeVisible();
	} );

	await test.step( 'no check runs while a key is handled', async () => {
		const calls = await page.evaluate( `( () => {
			const before = window.statusCalls;
			const { editPost } = wp.data.dispatch( 'core/editor' );
			editPost( { title: 'Hell' } );
			// Also when the checks are overdue.
			const { now } = Date;
			Date.now = () => now() + 3000;
			editPost( { title: 'Hello' } );
			Date.now = now;
			return window.statusCalls - before;
		} )()` );
		expect( calls ).toBe( 0 );
	} );

	await test.step( 'a field’s item leads to its control', async () => {
		await row( page, 'category' ).getByRole( 'button' ).press( 'Enter' );
		await expect(
			page.getByRole( 'checkbox', { name: 'Uncategorized' } )
		).toBeFocused();
		await checklistButton( page ).click();
		await row( page, 'excerpt' ).getByRole( 'button' ).press( 'Enter' );
		await expect(
			page.getByRole( 'button', { name: 'Add an excerpt' } )
		).toBeFocused();
	} );

	await test.step( 'a block’s item leads from the publish panel to the block', async () => {
		await page
			.getByRole( 'button', { name: 'Publish', exact: true } )
			.click();
		await row( page, 'image-alt' ).getByRole( 'button' ).first().click();
		await expect(
			page.locator( '.editor-post-publish-panel' )
		).toBeHidden();
		await expect( editor.canvas.locator( '.wp-block-image' ) ).toHaveClass(
			/is-selected/
		);
		await page
			.getByRole( 'textbox', { name: 'Alternative text' } )
			.fill( 'A logo' );
		await checklistButton( page ).click();
		await expect( row( page, 'image-alt' ) ).toContainText( 'Complete' );
	} );

	await test.step( 'schedules and staged changes are judged', async () => {
		await editor.setContent(
			paragraph( 'Old', { metadata: { draftBlocks: { id: 'a' } } } ) +
				paragraph( 'New', {
					isBlockDraft: true,
					metadata: {
						draftBlocks: {
							replaces: 'a',
							base: '9f7aec7c',
							publishAt: 'soon',
						},
					},
				} )
		);
		await expect( row( page, 'schedules' ) ).toContainText(
			'cannot be read'
		);
		await expect( row( page, 'staged-changes' ) ).toContainText(
			'Complete'
		);
		await showBothVersions( page );
		await editor.canvas
			.getByText( 'Old', { exact: true } )
			.fill( 'Edited' );
		await expect( row( page, 'staged-changes' ) ).toContainText(
			'Incomplete'
		);
	} );

	await test.step( 'the items are now on the settings page', async () => {
		await editor.saveDraft();
		await page.goto( SETTINGS_PAGE );
		await expect(
			page.getByRole( 'combobox', { name: 'Short title: Posts' } )
		).toHaveValue( 'advisory' );
	} );
} );
