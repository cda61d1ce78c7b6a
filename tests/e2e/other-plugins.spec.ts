import { expect, test } from './support';

const paragraph = ( text: string, attributes = '' ) =>
	`<!-- wp:paragraph ${ attributes }-->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;
const MARK = '{"isBlockDraft":true} ';

test.beforeAll( ( { requestUtils } ) =>
	requestUtils.activatePlugin( 'other-plugins' )
);
test.afterAll( ( { requestUtils } ) =>
	requestUtils.deactivatePlugin( 'other-plugins' )
);

test( 'the classic editor shows drafts as placeholders that no key joins or deletes', async ( {
	page,
	requestUtils,
	visitor,
} ) => {
	const draft = paragraph( 'Secret <em>"crème"</em> &lt;b&gt;', MARK );
	const item = `<!-- wp:list-item ${ MARK }--><li>Secret item</li><!-- /wp:list-item -->`;
	const long = paragraph( 'Secret words '.repeat( 4000 ), MARK );
	const post = await requestUtils.createPost( {
		content: [
			paragraph( 'Before' ),
			draft,
			paragraph( 'After' ),
			`<!-- wp:list --><ul><!-- wp:list-item --><li>Item</li><!-- /wp:list-item -->${ item }</ul><!-- /wp:list -->`,
			long,
			paragraph( 'End' ),
		].join( '\n\n' ),
		status: 'publish',
		date_gmt: '2026-01-01T00:00:00',
	} );
	const canvas = page.frameLocator( '#content_ifr' );
	const placeholders = canvas.locator(
		'[data-draft-seal]:not([data-mce-bogus] *)'
	);
	const open = async () => {
		await page.goto(
			`wp-admin/post.php?post=${ post.id }&action=edit&classic-editor`
		);
		await expect( placeholders ).toHaveCount( 3 );
	};
	const save = async () => {
		await page.getByRole( 'button', { name: 'Update' } ).click();
		await page.waitForURL(
			( { search } ) => ! search.includes( 'classic' ),
			{ waitUntil: 'commit' }
		);
		const { content } = await requestUtils.rest( {
			path: `/wp/v2/posts/${ post.id }?context=edit`,
		} );
		const html = await ( await visitor.request.get( post.link ) ).text();
		expect( html ).not.toContain( 'Secret' );
		return content.raw;
	};

	await test.step( 'Backspace and Delete stop at a draft', async () => {
		await open();
		await expect( placeholders.first() ).toHaveAccessibleName(
			'Draft block: Secret "crème" <b>'
		);
		await canvas.getByText( 'After' ).click();
		await page.keyboard.type( ' all' );
		await page.keyboard.press( 'Home' );
		await page.keyboard.press( 'Backspace' );
		await page.keyboard.press( 'Backspace' );
		await expect( page.getByText( 'locked here' ).first() ).toBeVisible();
		await placeholders.last().click();
		await page.keyboard.press( 'Delete' );
		await page.getByRole( 'button', { name: 'Code', exact: true } ).click();
		await page
			.getByRole( 'button', { name: 'Visual', exact: true } )
			.click();
		await expect( placeholders ).toHaveCount( 3 );

		const saved = await save();
		expect( saved ).toMatch(
			/Before.*crème.*After all.*Item.*Secret item/s
		);
		expect( saved.replace( />\s+</g, '><' ) ).toContain( `${ item }</ul>` );
		expect( saved ).toContain( draft );
		expect( saved ).toContain( long );
	} );

	await test.step( 'typing over everything keeps the drafts', async () => {
		await open();
		await canvas.getByText( 'Before' ).click();
		await page.keyboard.press( 'ControlOrMeta+a' );
		await page.keyboard.type( 'New text' );

		const saved = await save();
		expect( saved ).toMatch( /crème.*Secret item.*Secret words/s );
		expect( saved ).toContain( 'New text' );
		expect( saved ).not.toContain( 'Before' );
	} );
} );
