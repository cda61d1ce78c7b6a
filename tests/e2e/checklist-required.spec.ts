import { expect, test } from './support';
import {
	bareImage,
	checklistButton,
	loadExampleItem,
	requireChecks,
	row,
	withExampleCheck,
} from './support/checklist';
import { paragraph, savePost } from './support/draft-controls';
import { create } from './support/overview';
import { panelButton } from './support/staging';

withExampleCheck();

test.describe( 'required checks', () => {
	test( 'hold back publishing, but not a draft', async ( {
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
				'A required check is incomplete. Add alternative text to each image.'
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

	test( 'lead to the fault in a draft, and never to a save that cannot be made', async ( {
		admin,
		editor,
		page,
		requestUtils,
	} ) => {
		await requireChecks(
			page,
			'image-alt',
			'heading-levels',
			'staged-changes',
			'no-filler'
		);
		const heading = ( level: number, text: string, more = {} ) =>
			`<!-- wp:heading ${ JSON.stringify( { level, ...more } ) } --><h${ level } class="wp-block-heading">${ text }</h${ level }><!-- /wp:heading -->`;
		const group = (
			draftBlocks: object,
			isBlockDraft: boolean,
			inner: string
		) =>
			`<!-- wp:group ${ JSON.stringify( { isBlockDraft, metadata: { draftBlocks } } ) } --><div class="wp-block-group">${ inner }</div><!-- /wp:group -->`;
		const pattern = await create( requestUtils, 'blocks', {
			title: 'Section',
			content: heading( 2, 'Synced' ),
		} );
		const post = await create( requestUtils, 'posts', { title: 'Prices' } );
		await admin.editPost( post.id );
		await editor.setContent(
			`<!-- wp:block {"ref":${ pattern.id }} /-->` +
				heading( 3, 'Going', {
					metadata: { draftBlocks: { removal: true } },
				} ) +
				heading( 4, 'Staying' ) +
				group( { id: 'a' }, false, paragraph( 'Typo fixed' ) ) +
				group(
					{ replaces: 'a', base: '00000000' },
					true,
					paragraph( 'Typo fixed' ) +
						paragraph( 'Lorem ipsum' ) +
						bareImage()
				)
		);
		const follow = async ( name: string, place: RegExp ) => {
			await checklistButton( page ).click();
			await row( page, name )
				.getByRole( 'button', { name: place } )
				.click();
		};
		const selected = editor.canvas.locator( '.wp-block.is-selected' );

		await test.step( 'a change is marked as reviewed, and the post can be saved', async () => {
			await follow( 'staged-changes', /^Group/ );
			await panelButton( page, 'Compare' ).click();
			await page
				.getByRole( 'button', { name: 'Mark as reviewed' } )
				.click();
			await expect( page.getByRole( 'dialog' ) ).toBeHidden();
			await savePost( page );
		} );

		await test.step( 'the checklist leads into the draft', async () => {
			await editor.selectBlocks( editor.canvas.getByText( 'Staying' ) );
			await follow( 'image-alt', /^Image:/ );
			await expect( selected ).toContainClass( 'wp-block-image' );
			await expect( selected ).toBeVisible();
			await follow( 'no-filler', /^Paragraph/ );
			await expect( selected ).toHaveText( 'Lorem ipsum' );

			await checklistButton( page ).click();
			await expect(
				page.locator( '.draft-blocks-checklist' )
			).toContainText( 'The post itself is not held back.' );
			await expect(
				row( page, 'heading-levels' ).getByRole( 'listitem' )
			).toHaveText( [ 'Heading: H2 → H4' ] );
		} );

		await test.step( 'a removal that would skip a level is refused at once', async () => {
			await editor.selectBlocks( editor.canvas.getByText( 'Going' ) );
			await editor.openDocumentSettingsSidebar();
			await panelButton( page, 'Publish removal' ).click();
			await expect(
				page.locator( '.components-notice' ).first()
			).toContainText( /Nothing was published.*Change the headings/ );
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
		).toContainText( 'incomplete. Complete “Short title”.' );
		await expect( row( page, 'short-title' ) ).toContainText( 'Required' );
		await page.getByRole( 'button', { name: 'Save draft' } ).click();
		await expect(
			page.getByRole( 'button', { name: 'Saved' } ).first()
		).toBeVisible();
	} );
} );
