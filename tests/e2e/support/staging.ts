/**
 * Finds and works the controls of staged changes and schedules.
 */
import type { Locator, Page } from '@playwright/test';
import type { Admin, RequestUtils } from '@wordpress/e2e-test-utils-playwright';

export function button( within: Page | Locator, name: string ) {
	return within.getByRole( 'button', { name, exact: true } );
}

/** A button in the inspector's Draft panel. */
export function panelButton( page: Page, name: string ) {
	return button( page.locator( '.draft-blocks-staging' ), name );
}

/** Chooses from the selected block's Options menu. */
export async function chooseOption( page: Page, name: string ) {
	await button(
		page.getByRole( 'toolbar', { name: 'Block tools' } ),
		'Options'
	).click();
	await page.getByRole( 'menuitem', { name } ).click();
}

/** Publishes a post and opens it in the editor. */
export async function editNewPost(
	{ admin, requestUtils }: { admin: Admin; requestUtils: RequestUtils },
	content: string,
	fields: object = {}
) {
	const post = await requestUtils.rest< { id: number; link: string } >( {
		method: 'POST',
		path: '/wp/v2/posts',
		data: { title: 'Staging', status: 'publish', content, ...fields },
	} );
	await admin.editPost( post.id );
	return post;
}

/** Ticks one of the schedule's boxes, and types a time such as `2029-03-25 09:30` into its picker. */
export async function pickTime( page: Page, label: string, time: string ) {
	const field = page.getByRole( 'group', { name: label } );
	const [ year, month, day, hours = '', minutes ] = time.split( /\D/ );
	const type = async ( name: string, value: unknown ) => {
		await field.getByLabel( name, { exact: true } ).fill( String( value ) );
		await page.keyboard.press( 'Tab' );
	};

	await field.getByRole( 'checkbox' ).check();
	// Every month has a first day.
	await type( 'Day', 1 );
	await type( 'Year', year );
	await field
		.getByLabel( 'Month', { exact: true } )
		.selectOption( String( month ) );
	await type( 'Day', day );
	await field.getByText( +hours < 12 ? 'AM' : 'PM', { exact: true } ).click();
	await type( 'Hours', +hours % 12 || 12 );
	await type( 'Minutes', minutes );
}

/** Does what "Both" in the View menu does, which is offered only once there is a draft. */
export async function showBothVersions( page: Page ) {
	await page.evaluate( () =>
		window.wp.hooks.doAction( 'draftBlocks.canvas.chooseView', 'both' )
	);
}
