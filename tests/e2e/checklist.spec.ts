import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support';
import {
	bareImage,
	checklistButton,
	loadExampleItem,
	requireChecks,
	resetChecks,
	row,
	SETTINGS_PAGE,
} from './support/checklist';
import { panelButton } from './support/staging';

const paragraph = ( text: string, attributes = '' ) =>
	`<!-- wp:paragraph ${ attributes }--><p>${ text }</p><!-- /wp:paragraph -->`;
const DRAFT = '{"isBlockDraft":true} ';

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

test.beforeAll( ( { requestUtils } ) =>
	requestUtils.activatePlugin( 'checklist-example' )
);
test.afterEach( ( { page } ) => resetChecks( page ) );
test.afterAll( ( { requestUtils } ) =>
	requestUtils.deactivatePlugin( 'checklist-example' )
);

test( 'the checklist follows unsaved edits and leads to each fix', async ( {
	admin,
	editor,
	page,
	problems,
} ) => {
	problems.allow( /Broken on purpose/ );
	await loadExampleItem( page );
	await admin.createNewPost();
	await page.evaluate( LATE_ITEMS );
	await editor.setContent(
		paragraph( 'Lorem ipsum' ) + bareImage() + paragraph( 'Later', DRAFT )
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
		await title.fill( 'x'.repeat( 61 ) );
		await expect( row( page, 'title' ) ).toContainText( 'Complete' );
		await expect( row( page, 'short-title' ) ).toHaveText(
			'Short title (61/60)Incomplete'
		);
		await editor.canvas.getByText( 'Lorem ipsum' ).fill( 'Real text' );
		await expect( row( page, 'no-filler' ) ).toContainText( 'Complete' );
	} );

	await test.step( 'no check runs while a key is handled', async () => {
		const calls = await page.evaluate( `( () => {
			const before = window.statusCalls;
			wp.data.dispatch( 'core/editor' ).editPost( { title: 'Hello' } );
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
		const fields = ( json: string, mark = '"isBlockDraft":true,' ) =>
			`{${ mark }"metadata":{"draftBlocks":{${ json }}}} `;
		await editor.setContent(
			paragraph( 'Old', fields( '"id":"a"', '' ) ) +
				paragraph(
					'New',
					fields(
						'"replaces":"a","base":"9f7aec7c","publishAt":"soon"'
					)
				)
		);
		await expect( row( page, 'schedules' ) ).toContainText(
			'cannot be read'
		);
		await expect( row( page, 'staged-changes' ) ).toContainText(
			'Complete'
		);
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

test.describe( 'required checks', () => {
	test( 'hold back publishing, but not a draft @main', async ( {
		admin,
		editor,
		page,
		problems,
	} ) => {
		problems.allow( /status of 400/ );
		await requireChecks( page, 'image-alt', 'heading-levels' );
		await admin.createNewPost( { title: 'Held' } );
		await editor.setContent( bareImage() );
		const notices = page.locator( '.components-notice' );
		const publish = page.getByRole( 'button', {
			name: 'Publish',
			exact: true,
		} );

		await test.step( 'the refusal names the check', async () => {
			await publish.click();
			await expect( row( page, 'image-alt' ) ).toContainText(
				'Incomplete · Required'
			);
			await page
				.locator( '.editor-post-publish-panel' )
				.locator( publish )
				.click();
			await expect( notices.first() ).toContainText(
				'A required check is incomplete: Images have alternative text.'
			);
			await editor.saveDraft();
		} );

		await test.step( 'a draft is not judged', async () => {
			await editor.setContent( paragraph( 'Live' ) + bareImage( DRAFT ) );
			await editor.publishPost();
		} );

		await test.step( 'until someone publishes it', async () => {
			await editor.selectBlocks(
				editor.canvas.locator( '.wp-block-image' )
			);
			await page.getByRole( 'button', { name: 'Close panel' } ).click();
			await editor.openDocumentSettingsSidebar();
			await page
				.getByRole( 'textbox', { name: 'Alternative text' } )
				.waitFor();
			const toggle = page.getByRole( 'checkbox', {
				name: 'Set block as draft',
			} );
			const settingsTab = page.getByRole( 'tab', { name: 'Settings' } );
			await settingsTab.click();
			await toggle.click();
			await expect( notices.first() ).toContainText(
				/Nothing was published.*alternative text/
			);
			await expect( toggle ).toBeChecked();

			await page.evaluate( `wp.data.dispatch( 'core/block-editor' ).updateBlockAttributes(
				wp.data.select( 'core/block-editor' ).getSelectedBlockClientId(), { alt: 'A logo' } )` );
			await toggle.click();
			await expect( toggle ).not.toBeChecked();
		} );

		await test.step( 'a staged change is judged in the place that it takes', async () => {
			const heading = ( level: number, json: string ) =>
				`<!-- wp:heading {"level":${ level },${ json }} --><h${ level } class="wp-block-heading">Level ${ level }</h${ level }><!-- /wp:heading -->`;
			const publishChangeTo = async ( level: number ) => {
				await editor.setContent(
					heading( 2, '"metadata":{"draftBlocks":{"id":"a"}}' ) +
						heading(
							level,
							'"isBlockDraft":true,"metadata":{"draftBlocks":{"replaces":"a"}}'
						)
				);
				await editor.selectBlocks(
					editor.canvas.locator( '.draft-block' )
				);
				await panelButton( page, 'Publish' ).click();
			};
			const headings = editor.canvas.locator( '.wp-block-heading' );

			await publishChangeTo( 3 );
			await expect( notices.first() ).toContainText(
				/Nothing was published.*heading level/
			);
			await expect( headings ).toHaveCount( 2 );

			await publishChangeTo( 1 );
			await expect( headings ).toHaveText( [ 'Level 1' ] );
		} );
	} );

	test( 'include an item that only JavaScript knows', async ( {
		admin,
		page,
		requestUtils,
	} ) => {
		await loadExampleItem( page );
		await requestUtils.rest( {
			method: 'POST',
			path: '/draft-blocks/v1/checklist/items',
			data: { items: { 'example/short-title': 'Short title' } },
		} );
		await requireChecks( page, 'short-title' );
		await admin.createNewPost( { title: 'x'.repeat( 61 ) } );

		const publish = page.getByRole( 'button', {
			name: 'Publish',
			exact: true,
		} );
		await publish.click();
		await page
			.locator( '.editor-post-publish-panel' )
			.locator( publish )
			.click();

		await expect(
			page.locator( '.components-notice' ).first()
		).toContainText( 'incomplete: Short title.' );
		await expect( row( page, 'short-title' ) ).toContainText( 'Required' );
		await page.getByRole( 'button', { name: 'Save draft' } ).click();
		await expect(
			page.getByRole( 'button', { name: 'Saved' } ).first()
		).toBeVisible();
	} );
} );
