import { expect, test } from './support';
import { paragraph } from './support/draft-controls';
import { button } from './support/staging';

const SALE =
	'<!-- wp:paragraph {"metadata":{"draftBlocks":{"id":"a"}}} -->\n<p>Price 40</p>\n<!-- /wp:paragraph -->\n\n' +
	'<!-- wp:paragraph {"isBlockDraft":true,"metadata":{"draftBlocks":{"replaces":"a","publishAt":"2020-01-03T09:00:00Z"}}} -->\n<p>Price 29</p>\n<!-- /wp:paragraph -->';

test( 'restoring a revision does not relaunch a sale', async ( {
	admin,
	editor,
	page,
	requestUtils,
	visitor,
} ) => {
	const save = ( path: string, content: string ) =>
		requestUtils.rest( {
			method: 'POST',
			path: `/wp/v2/posts${ path }`,
			data: { title: 'Shop', status: 'publish', content },
		} );
	const { id, link } = await save( '', paragraph( 'Opening soon' ) );
	await save( `/${ id }`, SALE );
	const price = async () =>
		/Price \d+/g.exec(
			await ( await visitor.request.get( link ) ).text()
		)?.[ 0 ];
	expect( await price() ).toBe( 'Price 29' );
	await admin.editPost( id );

	await editor.openDocumentSettingsSidebar();
	await page.locator( '.editor-private-post-last-revision__button' ).click();
	await page.getByRole( 'slider' ).press( 'ArrowLeft' );
	await button( page, 'Restore' ).click();

	const notice = page.locator( '.components-notice', {
		hasText: 'It was not published',
	} );
	await expect( notice ).toBeVisible();
	expect( await price() ).toBe( 'Price 40' );
	expect( await editor.getEditedPostContent() ).not.toContain( 'publishAt' );

	await test.step( 'on the revisions screen', async () => {
		const revisions = await requestUtils.rest( {
			path: `/wp/v2/posts/${ id }/revisions`,
		} );
		await admin.visitAdminPage(
			'revision.php',
			`revision=${ revisions.at( -1 ).id }`
		);
		await button( page, 'Restore This Revision' ).click();
		await expect( notice ).toBeVisible();
		expect( await price() ).toBe( 'Price 40' );
	} );
} );
