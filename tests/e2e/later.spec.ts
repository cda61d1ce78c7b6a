import { findDifference } from '../../src/model/difference';
import { stageEdits } from '../../src/model/difference/stage';
import { makeRandomCase } from '../later/random-edits';
import { expect, test } from './support';
import { block } from './support/draft-controls';
import { DELIVERY_NOTE, editLandingPage } from './support/landing-page';
import { create } from './support/overview';
import { audit } from './support/quality';
import { removeSale } from './support/sale';
import { button } from './support/staging';

const RELEASES = '/draft-blocks/v1/releases';
const USUAL = [ '>0€', '>20€', '>40€', DELIVERY_NOTE ];
const SALE = [ 'Winter sale', '>Free!', '>15€', '>29€!', 'Last chance' ];

test.beforeEach( ( { requestUtils } ) => removeSale( requestUtils ) );
test.afterEach( async ( { requestUtils } ) => {
	await removeSale( requestUtils );
	await requestUtils.deleteAllTemplates( 'wp_template' );
} );

test( 'edits to a page are saved for later, and others are published now', async ( {
	admin,
	editor,
	page,
	problems,
	requestUtils,
	visitor,
} ) => {
	test.slow();
	const shop = await editLandingPage( { admin, page, requestUtils } );
	const { canvas } = editor;
	const dialog = page.getByRole( 'dialog' );
	const topBar = page.getByRole( 'region', { name: 'Editor top bar' } );
	const later = button( topBar, 'Save for later' );
	const price = ( index: number ) =>
		canvas.locator( 'h3', { hasText: /€|!/ } ).nth( index );
	const shown = async () => {
		const html = await ( await visitor.request.get( shop.link ) ).text();
		return [ ...USUAL, ...SALE, 'Subscribe now' ].filter( ( part ) =>
			html.includes( part )
		);
	};
	const listReleases = () => requestUtils.rest( { path: RELEASES } );
	const run = ( id: string, action: string ) =>
		requestUtils.rest( {
			method: 'POST',
			path: `${ RELEASES }/${ id }/${ action }`,
		} );
	const isDirty = () =>
		page.evaluate( () =>
			window.wp.data.select( 'core/editor' ).isEditedPostDirty()
		);

	await test.step( 'the page is edited as always', async () => {
		await expect( later ).toBeHidden();
		await canvas.locator( '.wp-block-cover h2' ).fill( 'Winter sale' );
		for ( const [ index, text ] of [ 'Free!', '15€', '29€' ].entries() ) {
			await price( index ).fill( text );
		}
		await editor.selectBlocks( canvas.getByText( DELIVERY_NOTE ) );
		await editor.clickBlockOptionsMenuItem( 'Delete' );
	} );

	await test.step( 'a save that is refused changes nothing, and leaves no release', async () => {
		const route = new RegExp( `/pages/${ shop.id }\\b` );
		problems.allow( /status of 500/ );
		await page.route( route, ( request ) =>
			request.fulfill( {
				status: 500,
				json: { message: 'The disk is full.' },
			} )
		);
		await later.click();
		await button( dialog, 'Save to release' ).click();
		await expect( dialog ).toContainText(
			'Nothing was saved. The disk is full.'
		);
		await page.unroute( route );
		await page.keyboard.press( 'Escape' );
		expect( await listReleases() ).toEqual( [] );
		expect( await isDirty() ).toBe( true );
	} );

	await test.step( 'it is saved to a new release', async () => {
		await later.click();
		await button( dialog, 'Save to release' ).click();
		await expect(
			page.getByRole( 'link', { name: 'View release' } )
		).toBeVisible();

		expect( await listReleases() ).toMatchObject( [
			{ name: 'Changes to Flower shop', count: 5, problems: [] },
		] );
		expect( await isDirty() ).toBe( false );
		expect( await shown() ).toEqual( USUAL );
	} );

	await test.step( 'after Undo, a plain Save asks first', async () => {
		await button( topBar, 'Undo' ).click();
		await button( topBar, 'Save' ).click();
		await expect(
			button( dialog, 'Publish these edits now' )
		).toBeVisible();
		await audit( 'later-question', dialog );
		await page.keyboard.press( 'Escape' );
		await button( topBar, 'Redo' ).click();
		await expect(
			page.locator( '.components-notice.is-error' )
		).toHaveCount( 0 );
		expect( await shown() ).toEqual( USUAL );
	} );

	await test.step( 'unticked edits stay unsaved, for a plain Save', async () => {
		await price( 2 ).fill( '29€!' );
		await canvas
			.getByText( 'Tell your story' )
			.last()
			.fill( 'Last chance' );
		await canvas
			.locator( '.wp-block-button__link' )
			.last()
			.fill( 'Subscribe now' );
		await page.evaluate( () =>
			window.wp.data
				.dispatch( 'core/editor' )
				.editPost( { title: 'Flowers' } )
		);
		await button( topBar, 'Save' ).click();
		await button( dialog, 'Save for later' ).click();
		await dialog.getByRole( 'checkbox', { name: 'Title' } ).uncheck();
		await dialog
			.getByRole( 'checkbox', { name: 'Button changed' } )
			.uncheck();
		await button( dialog, 'Save to release' ).click();
		await expect( dialog ).toBeHidden();
		const read = () =>
			requestUtils.rest( { path: `/wp/v2/pages/${ shop.id }` } );
		expect( ( await read() ).title.rendered ).toBe( 'Flower shop' );
		expect( await shown() ).toEqual( USUAL );

		await button( topBar, 'Save' ).click();
		await button( dialog, 'Publish these edits now' ).click();
		await expect.poll( shown ).toEqual( [ ...USUAL, 'Subscribe now' ] );
		expect( ( await read() ).title.rendered ).toBe( 'Flowers' );
	} );

	await test.step( 'the Drafts panel links to the release, and changes its dates', async () => {
		await editor.openDocumentSettingsSidebar();
		await page.getByRole( 'tab', { name: 'Page' } ).click();
		const panel = page.locator( '.draft-blocks-drafts' );
		await expect(
			panel.getByRole( 'link', { name: 'Changes to Flower shop' } )
		).toBeVisible();
		await button( panel, 'Set the release’s dates' ).click();
		await dialog.getByRole( 'checkbox', { name: 'Go live at' } ).check();
		await button( dialog, 'Save dates' ).click();
		await expect( dialog ).toBeHidden();
		expect( await listReleases() ).toMatchObject( [
			{ count: 6, status: 'scheduled', revertAt: null },
		] );
	} );

	await test.step( 'the release gives the edited page, and its revert the old one', async () => {
		const [ { id } ] = await listReleases();
		await run( id, 'publish' );
		expect( await shown() ).toEqual( [ ...SALE, 'Subscribe now' ] );
		await run( id, 'revert' );
		expect( await shown() ).toEqual( [ ...USUAL, 'Subscribe now' ] );
	} );

	await test.step( 'the server agrees on random edits to the theme’s patterns', async () => {
		const patterns = (
			await requestUtils.rest( {
				path: '/wp/v2/block-patterns/patterns',
			} )
		)
			.filter(
				( { name, content } ) =>
					name.startsWith( 'twentytwentyfive/' ) &&
					content.length < 5000 &&
					! /wp:(query|post-|comments|navigation|template-part)/.test(
						content
					)
			)
			.map( ( { content } ) => content );
		const toRecord = ( { markup, footnotes } ) => ( {
			content: `${ markup }\n\n<!-- wp:footnotes /-->`,
			meta: { footnotes: JSON.stringify( footnotes ) },
		} );
		// A footnote of a staged change has an id of its own, and core counts some classes up in each request.
		const visit = async ( id: number ) =>
			(
				await (
					await visitor.request.get( `wp-json/wp/v2/pages/${ id }` )
				).json()
			).content.rendered
				.replace( /\s*\n\s*/g, '' )
				.replace(
					/\b(w\d+x\d+|[0-9a-f]{16}-[0-9a-f]{8})(?=(-link)?")/g,
					'id'
				);
		const limits = {
			templateLock: false as const,
			canBeDraft: () => true,
			canBeTwice: () => true,
		};

		for ( let seed = 1; seed <= Number( process.env.SEEDS ?? 5 ); seed++ ) {
			const { saved, unedited, edited } = await page.evaluate(
				makeRandomCase,
				{ seed, patterns }
			);
			const difference = findDifference(
				saved,
				unedited,
				edited,
				limits
			);
			const release = await requestUtils.rest( {
				method: 'POST',
				path: RELEASES,
				data: { name: `Seed ${ seed }` },
			} );
			const { stored, remaining } = stageEdits(
				difference,
				new Set( difference.edits.keys() ),
				release.id
			);
			const { id } = await create(
				requestUtils,
				'pages',
				toRecord( saved )
			);
			const save = ( data: object ) =>
				create( requestUtils, `pages/${ id }`, data );
			const before = await visit( id );

			await save( { ...toRecord( stored ), draftBlocksForLater: true } );
			expect( await visit( id ), `Seed ${ seed }, saved` ).toBe( before );
			await run( release.id, 'publish' );
			await run( release.id, 'revert' );
			expect( await visit( id ), `Seed ${ seed }, reverted` ).toBe(
				before
			);

			// A plain save also rewrites old markup, and has the edits that could not be staged.
			const markup = await page.evaluate(
				( text ) =>
					window.wp.blocks.serialize(
						window.wp.blocks.parse( text )
					),
				remaining.markup
			);
			await save( toRecord( { ...remaining, markup } ) );
			await run( release.id, 'publish' );
			const plain = await create(
				requestUtils,
				'pages',
				toRecord( edited )
			);
			expect( await visit( id ), `Seed ${ seed }, published` ).toBe(
				await visit( plain.id )
			);
		}
	} );
} );

test(
	'a template, its header and a menu are saved together or not at all',
	{ tag: '@main' },
	async ( { admin, editor, page, problems, requestUtils, visitor } ) => {
		const menu = await create( requestUtils, 'navigation', {
			title: 'Shop menu',
			content: block( 'navigation-link', '', {
				label: 'Shop',
				url: '/',
			} ),
		} );
		const dialog = page.getByRole( 'dialog', { name: 'Save for later' } );
		const panel = page.locator( '.entities-saved-states__panel' );
		const visit = async () =>
			/<body.*<\/footer>/s
				.exec( await ( await visitor.request.get( '' ) ).text() )[ 0 ]
				.replace( /\s*\n\s*/g, '' );
		const changeFirst = ( name: string, attributes: object ) =>
			page.evaluate(
				( [ type, changes ] ) => {
					const { dispatch, select } = window.wp.data;
					const [ id ] =
						select( 'core/block-editor' ).getBlocksByName( type );
					dispatch( 'core/block-editor' ).updateBlockAttributes(
						id,
						changes
					);
				},
				[ name, attributes ]
			);
		// The template lists the posts that other tests have left.
		await requestUtils.deleteAllPosts();
		const before = await visit();

		await admin.visitSiteEditor( {
			postId: 'twentytwentyfive//home',
			postType: 'wp_template',
			canvas: 'edit',
		} );
		await editor.canvas
			.getByText( 'Blog', { exact: true } )
			.first()
			.fill( 'Sale news' );
		await changeFirst( 'core/site-title', { className: 'early' } );
		await changeFirst( 'core/navigation-link', { label: 'Offers' } );
		await page.evaluate( () =>
			window.wp.data
				.dispatch( 'core' )
				.editEntityRecord( 'root', 'site', undefined, {
					title: 'Sale shop',
					posts_per_page: 3,
				} )
		);
		await button(
			page.getByRole( 'region', { name: 'Editor top bar' } ),
			'Save'
		).click();
		await button( panel, 'Save for later' ).click();
		// Core fills in settings of the Query Loop and the Navigation block, which are no edits.
		await expect( dialog.getByRole( 'listitem' ) ).toHaveText( [
			/Sale news/,
			/Site Title/,
			/Offers/,
			/Sale shop/,
			/Stays unsaved/,
		] );
		await page.keyboard.press( 'ControlOrMeta+s' );

		// As when an upload ends behind the dialog.
		await changeFirst( 'core/site-title', { className: 'sale-title' } );
		await button( dialog, 'Save to release' ).click();
		await expect( dialog ).toContainText( 'The blocks have changed' );
		await button( dialog, 'Cancel' ).click();
		await button( page, 'Save for later' ).click();

		const route = new RegExp( `/navigation/${ menu.id }\\b` );
		problems.allow( /ERR_FAILED/ );
		await page.route( route, ( request ) => request.abort() );
		await button( dialog, 'Save to release' ).click();
		await expect( dialog ).toContainText( 'Nothing was saved.' );
		await page.unroute( route );
		expect( await requestUtils.rest( { path: RELEASES } ) ).toEqual( [] );
		expect(
			await requestUtils.rest( {
				path: '/draft-blocks/v1/drafts',
				params: { search: 'Sale news' },
			} )
		).toEqual( [] );

		await button( dialog, 'Save to release' ).click();
		await expect( dialog ).toBeHidden();
		expect( await visit() ).toBe( before );
		const [ { id } ] = await requestUtils.rest( { path: RELEASES } );
		await requestUtils.rest( {
			method: 'POST',
			path: `${ RELEASES }/${ id }/publish`,
		} );
		expect( await visit() ).toMatch(
			/sale-title.*Sale shop.*Offers.*Sale news/
		);
		await requestUtils.rest( {
			method: 'POST',
			path: `${ RELEASES }/${ id }/revert`,
		} );
	}
);
