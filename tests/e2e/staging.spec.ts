import { expect, test } from './support';
import {
	SHORTCUT,
	block,
	draftToggle,
	group,
	openDraftPanel,
	paragraph,
	runCommand,
	savePost,
} from './support/draft-controls';
import {
	button,
	chooseOption,
	editNewPost,
	panelButton,
	showBothVersions,
} from './support/staging';

const marker = ( id: string, number: number ) =>
	`<sup data-fn="${ id }" class="fn"><a href="#${ id }" id="${ id }-link">${ number }</a></sup>`;

test( 'a change is staged, compared and published, with its anchor and footnotes', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	const { link } = await editNewPost(
		{ admin, requestUtils },
		[
			block(
				'paragraph',
				`<p id="price">Ten${ marker( 'n1', 1 ) } francs</p>`
			),
			paragraph( `Last${ marker( 'n2', 2 ) }` ),
			block( 'footnotes', '' ),
		].join( '\n\n' ),
		{
			meta: {
				footnotes: JSON.stringify( [
					{ id: 'n1', content: 'With tax' },
					{ id: 'n2', content: 'The end' },
				] ),
			},
		}
	);
	await showBothVersions( page );
	const prices = editor.canvas.locator( 'p', { hasText: 'francs' } );
	const notes = editor.canvas.locator( '.wp-block-footnotes li > span' );
	const history = ( name: string ) => button( page, name ).click();
	const expectPublic = async ( text: string ) => {
		await visitor.goto( link );
		const content = visitor.locator( '.entry-content' ).first();
		await expect( content.locator( '> p' ) ).toHaveText( [
			text,
			'Last2',
		] );
		await expect( content.locator( '#price' ) ).toHaveText( text );
		await expect( content.locator( 'li' ) ).toHaveText( [
			/With tax/,
			/The end/,
		] );
	};

	await test.step( 'the copy is labelled, and has its own note', async () => {
		await editor.selectBlocks( prices );
		await openDraftPanel( page, editor );
		await panelButton( page, 'Draft a change' ).press( 'Enter' );
		await expect( prices.last() ).toHaveAccessibleDescription(
			'Staged change'
		);
		await expect( prices.first() ).toHaveAccessibleDescription(
			'Live version'
		);
		await expect( notes ).toHaveText( [
			'With tax',
			'With tax',
			'The end',
		] );
		await history( 'Undo' );
		await expect( notes ).toHaveText( [ 'With tax', 'The end' ] );
		await expect( prices ).toHaveAccessibleDescription( '' );
		await expect( button( page, 'Undo' ) ).toBeDisabled();
		await history( 'Redo' );
		await expect( notes ).toHaveText( [
			'With tax',
			'With tax',
			'The end',
		] );
	} );

	await test.step( 'visitors keep the live version', async () => {
		await prices.last().click();
		await page.keyboard.press( 'End' );
		await page.keyboard.type( ' only' );
		await savePost( page );
		await expectPublic( 'Ten1 francs' );
	} );

	await test.step( 'Compare draws both versions, and marks the words', async () => {
		await openDraftPanel( page, editor );
		await panelButton( page, 'Compare' ).press( 'Enter' );
		const dialog = page.getByRole( 'dialog', { name: 'Compare' } );
		await expect( dialog.locator( 'ins, del' ) ).toHaveText( [ 'only' ] );
		const picture = ( name: string ) =>
			dialog
				.getByRole( 'figure', { name } )
				.frameLocator( 'iframe' )
				.locator( 'p' );
		await expect( picture( 'Live version' ) ).toHaveText( 'Ten1 francs' );
		await expect( picture( 'Staged change' ) ).toHaveText(
			'Ten2 francs only'
		);
		await expect( picture( 'Staged change' ) ).toHaveCSS(
			'font-family',
			/Manrope/
		);
		await expect( button( dialog, 'Publish' ) ).toBeVisible();
		await page.keyboard.press( 'Escape' );
		await expect( panelButton( page, 'Compare' ) ).toBeFocused();
	} );

	await test.step( 'Discard and Publish are one undo step each', async () => {
		await panelButton( page, 'Discard' ).click();
		await expect( prices ).toHaveText( [ 'Ten1 francs' ] );
		await expect( notes ).toHaveText( [ 'With tax', 'The end' ] );
		expect( await editor.getEditedPostContent() ).not.toContain(
			'draftBlocks'
		);
		await history( 'Undo' );

		await editor.selectBlocks( prices.last() );
		await openDraftPanel( page, editor );
		await panelButton( page, 'Publish' ).press( 'Enter' );
		await expect( prices ).toHaveText( [ 'Ten1 francs only' ] );
		await expect( prices ).toHaveAccessibleDescription( '' );
		await expect( panelButton( page, 'Draft a change' ) ).toBeFocused();
		await history( 'Undo' );
		await expect( prices ).toHaveCount( 2 );
		await expect( notes ).toHaveText( [
			'With tax',
			'With tax',
			'The end',
		] );
		await history( 'Redo' );
		await savePost( page );
		await expectPublic( 'Ten1 francs only' );
	} );

	await test.step( 'an edit to the live note is not lost unasked', async () => {
		await editor.selectBlocks( prices );
		await chooseOption( page, 'Draft a change' );
		await expect( notes ).toHaveCount( 3 );
		await notes.first().fill( 'Without tax' );
		await editor.selectBlocks( prices.last() );
		await page.keyboard.press( SHORTCUT );
		await expect( button( page, 'Publish anyway' ) ).toBeVisible();
		await expect( page.locator( 'del' ) ).toHaveText( 'Without' );
	} );
} );

test( 'every way of publishing swaps, and the Drafts panel publishes all', async ( {
	admin,
	editor,
	page,
	requestUtils,
} ) => {
	const link = ( draftBlocks: object, isBlockDraft?: true ) => ( {
		isBlockDraft,
		metadata: { draftBlocks },
	} );
	await editNewPost(
		{ admin, requestUtils },
		[
			paragraph( 'Old', link( { id: 'a' } ) ),
			paragraph( 'New', link( { replaces: 'a' }, true ) ),
			group( paragraph( 'Edited', link( { id: 'b' } ) ) ),
			paragraph( 'Stale', link( { replaces: 'b', base: '0' }, true ) ),
			paragraph( 'Orphan', link( { replaces: 'c' }, true ) ),
			paragraph( 'Offer', link( { unpublishAt: '2099-01-04T08:00Z' } ) ),
		].join( '\n\n' )
	);
	await showBothVersions( page );
	const texts = editor.canvas.locator( 'p[data-block]' );
	const all = [ 'Old', 'New', 'Edited', 'Stale', 'Orphan', 'Offer' ];
	const select = async ( hasText: string ) => {
		await editor.selectBlocks( texts.filter( { hasText } ) );
		await openDraftPanel( page, editor );
	};
	const undo = async () => {
		await button( page, 'Undo' ).click();
		await expect( texts ).toHaveText( all );
	};

	for ( const [ way, publish ] of Object.entries( {
		toggle: () => draftToggle( page ).click(),
		menu: () => chooseOption( page, 'Publish change' ),
		shortcut: () => page.keyboard.press( SHORTCUT ),
		command: () => runCommand( page, 'Publish change' ),
	} ) ) {
		await test.step( way, async () => {
			await select( 'New' );
			await publish();
			await expect( texts ).toHaveText( all.slice( 1 ) );
			await undo();
		} );
	}

	await test.step( 'an edited live block is only replaced on request', async () => {
		await select( 'Stale' );
		await expect( page.locator( '.draft-blocks-staging' ) ).toContainText(
			'has been edited since'
		);
		await panelButton( page, 'Publish' ).click();
		await button( page, 'Cancel' ).click();
		await expect( texts ).toHaveText( all );
	} );

	await test.step( 'a change whose live block is gone says so', async () => {
		await select( 'Orphan' );
		await expect( page.locator( '.draft-blocks-staging' ) ).toContainText(
			'published where it stands'
		);
	} );

	await test.step( 'the Drafts panel', async () => {
		const panel = page.locator( '.draft-blocks-drafts' );
		const documentTab = page.getByRole( 'tab', { name: 'Post' } );
		await documentTab.click();
		await expect( panel.getByRole( 'listitem' ) ).toHaveText( [
			'Paragraph New Staged change',
			'Paragraph Stale Staged change',
			'Paragraph Orphan Staged change',
			'Paragraph Offer Live · Until Jan 4, 2099 8:00 am',
		] );
		await panel.getByRole( 'button', { name: 'Stale' } ).press( 'Enter' );
		await expect( texts.nth( 3 ) ).toContainClass( 'is-selected' );

		await documentTab.click();
		await button( panel, 'Publish all drafts' ).click();
		await button( page, 'Publish anyway' ).click();
		await expect( texts ).toHaveText( [
			'New',
			'Stale',
			'Orphan',
			'Offer',
		] );
		await expect( editor.canvas.locator( '.wp-block-group' ) ).toHaveText(
			'Stale'
		);
		await expect( editor.canvas.locator( '.draft-block' ) ).toHaveCount(
			0
		);
		await expect( panel.getByRole( 'listitem' ) ).toHaveCount( 1 );
		await undo();
		await expect( editor.canvas.locator( '.draft-block' ) ).toHaveCount(
			3
		);
	} );
} );
