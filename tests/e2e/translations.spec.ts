import { expect, test } from './support';
import { paragraph } from './support/draft-controls';
import { installLanguagePack, LOCALE } from './support/language-pack';

const site = process.env.WP_SITE_DIR ?? '';

test.skip( ! site, "Needs the site's folder in WP_SITE_DIR." );

let pack: ReturnType< typeof installLanguagePack >;
test.beforeAll( () => {
	pack = installLanguagePack( site );
} );
test.afterAll( () => pack.remove() );

test(
	'a language pack translates PHP, block.json and every script',
	{ tag: '@main' },
	async ( { logInAs, requestUtils } ) => {
		const { admin, editor, page, userId } =
			await logInAs( 'administrator' );
		await requestUtils.rest( {
			method: 'PUT',
			path: `/wp/v2/users/${ userId }`,
			data: { locale: LOCALE },
		} );
		const post = await requestUtils.rest< { id: number } >( {
			method: 'POST',
			path: '/wp/v2/posts',
			data: { content: paragraph( 'Brot', { isBlockDraft: true } ) },
		} );
		const untranslated = ( scripts: string[] ) =>
			page.evaluate(
				( files ) =>
					files.filter(
						( file ) =>
							! window.wp.i18n.hasTranslation(
								file,
								undefined,
								'draft-blocks'
							)
					),
				scripts
			);

		await test.step( 'the editor and its lazy chunks', async () => {
			await admin.editPost( post.id );
			const draft = editor.canvas.getByText( 'Brot' );
			await expect( draft ).toHaveAttribute(
				'data-draft-label',
				'Entwurf'
			);
			await draft.click();
			await editor.openDocumentSettingsSidebar();
			await expect(
				page.getByLabel( 'Block als Entwurf festlegen' )
			).toBeChecked();

			await page.getByRole( 'button', { name: 'Checkliste' } ).click();
			await expect(
				page.getByText( /^\d+ von \d+ Punkten erledigt$/ )
			).toBeVisible();

			expect( pack.scripts ).toContain( 'build/checklist.js' );
			// These are the scripts of other screens.
			expect( ( await untranslated( pack.scripts ) ).sort() ).toEqual( [
				'build/classic-editor.js',
				'build/overview.js',
				'build/review.js',
			] );
			expect(
				await page.evaluate(
					() =>
						window.wp.blocks.getBlockType(
							'draft-blocks/site-option'
						).title
				)
			).toBe( 'Website-Einstellung' );
		} );

		await test.step( 'the overview', async () => {
			await admin.visitAdminPage( 'tools.php', 'page=draft-blocks' );
			await expect(
				page.getByRole( 'heading', { name: 'Entwurfsblöcke' } )
			).toBeVisible();
			await page.getByRole( 'button', { name: 'Maintenance' } ).click();
			await expect(
				page.getByRole( 'menuitem', { name: 'Liste neu aufbauen' } )
			).toBeVisible();
		} );
	}
);
