import { readFileSync } from 'node:fs';
import AdmZip from 'adm-zip';
import { createSite } from '../../tools/site';
import { expect, test } from './support';

const zip = process.env.PLUGIN_ZIP ?? '';

test.skip( ! zip, 'Needs the zip that `npm run test:e2e` makes.' );

test( 'the zip holds one folder, with only what runs', () => {
	const names = new AdmZip( zip )
		.getEntries()
		.map( ( entry ) => entry.entryName );
	const runs =
		/^draft-blocks\/(\w+\.php|block\.json|readme\.txt|LICENSE|includes\/.+\.(php|css)|build\/.+\.(js|css|php)|languages\/.+)$/;

	expect( names ).toContain( 'draft-blocks/plugin.php' );
	expect( names ).toContain( 'draft-blocks/build/index.js' );
	expect( names.filter( ( name ) => ! runs.test( name ) ) ).toEqual( [] );
} );

test( 'the zip installs through Plugins > Add New > Upload', async ( {
	visitor: page,
} ) => {
	const site = await createSite( {
		wp: process.env.WP_RELEASE,
		serve: true,
		plugin: 'none',
	} );
	await page.request.post( `${ site.url }/wp-login.php`, {
		form: { log: 'admin', pwd: 'password' },
		maxRedirects: 0,
	} );

	await page.goto( `${ site.url }/wp-admin/plugin-install.php?tab=upload` );
	await page.getByLabel( 'Plugin zip file' ).setInputFiles( zip );
	await page.getByRole( 'button', { name: 'Install Now' } ).click();
	await page.getByRole( 'link', { name: 'Activate Plugin' } ).click();

	await expect(
		page.getByRole( 'link', { name: 'Deactivate Draft Blocks' } )
	).toBeVisible();
	await expect(
		page.locator( '.notice-error:visible, .error:visible' )
	).toHaveCount( 0 );
	expect(
		readFileSync( `${ site.folder }/wp-content/debug.log`, 'utf8' )
	).toBe( '' );
} );
