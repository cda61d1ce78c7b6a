/**
 * The `test` and `expect` of every spec: WordPress's fixtures, and ours.
 */
import { randomUUID } from 'node:crypto';
import type { BrowserContextOptions, Page } from '@playwright/test';
import {
	Admin,
	Editor,
	PageUtils,
	expect,
	test as base,
} from '@wordpress/e2e-test-utils-playwright';
import { withLoadingWaits, withSelectionWait } from './loading';
import { quietPreferences } from './preferences';
import { Problems } from './problems';

interface Session {
	userId: number;
	page: Page;
	admin: Admin;
	editor: Editor;
	pageUtils: PageUtils;
}

interface Fixtures {
	/** Fails the test on a console error, a deprecation or a PHP notice. */
	problems: Problems;
	/** Opens a logged-out page in a browser context of its own. */
	newVisitor: ( options?: BrowserContextOptions ) => Promise< Page >;
	/** A logged-out page. `visitor.request` makes logged-out requests. */
	visitor: Page;
	/** Creates a user with a role, and logs in as them in a browser context of its own. */
	logInAs: ( role: string ) => Promise< Session >;
}

/** The folder of the classic theme in tests/fixtures/themes, and that of the default block theme. */
export const CLASSIC_THEME = 'classic';
export const BLOCK_THEME = 'twentytwentyfive';

export const test = base.extend< Fixtures >( {
	problems: [
		async ( { requestUtils }, use ) => {
			const problems = new Problems( requestUtils.request );
			await problems.start();
			await use( problems );
			expect(
				await problems.unexpected(),
				'Console and PHP log'
			).toEqual( [] );
		},
		{ auto: true },
	],

	context: async ( { context, problems, requestUtils }, use ) => {
		problems.watch( context );
		await requestUtils.rest( {
			method: 'PUT',
			path: '/wp/v2/users/me',
			data: { meta: quietPreferences() },
		} );
		await use( context );
	},

	admin: ( { admin }, use ) => use( withLoadingWaits( admin ) ),

	editor: ( { editor }, use ) => use( withSelectionWait( editor ) ),

	newVisitor: async ( { browser, problems }, use ) => {
		const pages: Page[] = [];
		await use( async ( options ) => {
			const context = await browser.newContext( {
				storageState: { cookies: [], origins: [] },
				...options,
			} );
			problems.watch( context );
			const page = await context.newPage();
			pages.push( page );
			return page;
		} );
		await Promise.all( pages.map( ( page ) => page.context().close() ) );
	},

	visitor: async ( { newVisitor }, use ) => use( await newVisitor() ),

	logInAs: async ( { browserName, newVisitor, requestUtils }, use ) => {
		await use( async ( role ) => {
			const username = `${ role }-${ randomUUID().slice( 0, 8 ) }`;
			const password = randomUUID();
			const user = await requestUtils.rest< { id: number } >( {
				method: 'POST',
				path: '/wp/v2/users',
				data: {
					username,
					password,
					email: `${ username }@example.org`,
					roles: [ role ],
					meta: quietPreferences(),
				},
			} );
			const page = await newVisitor();
			await page.request.post( 'wp-login.php', {
				form: { log: username, pwd: password },
				maxRedirects: 0,
			} );
			const editor = withSelectionWait( new Editor( { page } ) );
			const pageUtils = new PageUtils( { page, browserName } );
			const admin = withLoadingWaits(
				new Admin( { page, pageUtils, editor } )
			);
			return { userId: user.id, page, admin, editor, pageUtils };
		} );
	},
} );

export { expect };
export { waitForEditor } from './loading';
