import { expect, test } from './support';
import {
	bareImage,
	loadExampleItem,
	requireChecks,
	row,
	withExampleCheck,
} from './support/checklist';
import { paragraph } from './support/draft-controls';
import { panelButton } from './support/staging';

withExampleCheck();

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
			await editor.setContent(
				paragraph( 'Live' ) + bareImage( '{"isBlockDraft":true} ' )
			);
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
			await expect( headings ).toHaveAccessibleDescription(
				'Staged change'
			);
			expect( await editor.getBlocks() ).toHaveLength( 2 );

			await publishChangeTo( 1 );
			await expect( headings ).toHaveAccessibleDescription( '' );
			expect( await editor.getBlocks() ).toMatchObject( [
				{ attributes: { level: 1 } },
			] );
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
