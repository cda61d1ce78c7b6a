/**
 * Works the interface by keyboard and audits it, at both ends of the range of sites that it must suit.
 */
import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { BLOCK_THEME, CLASSIC_THEME, expect, test } from '.';

/** Declares the tests in `body` twice. */
export function inBothSetups(
	body: ( setup: { isPhone: boolean; dir: string } ) => void
) {
	test.describe( 'on a desktop, with a block theme', () =>
		body( { isPhone: false, dir: 'ltr' } ) );

	test.describe( 'on a phone, right to left, with a classic theme', () => {
		test.use( { viewport: { width: 360, height: 740 } } );
		test.beforeAll( async ( { requestUtils } ) => {
			await requestUtils.activatePlugin( 'right-to-left' );
			await requestUtils.activateTheme( CLASSIC_THEME );
		} );
		test.afterAll( async ( { requestUtils } ) => {
			await requestUtils.deactivatePlugin( 'right-to-left' );
			await requestUtils.activateTheme( BLOCK_THEME );
		} );
		body( { isPhone: true, dir: 'rtl' } );
	} );
}

/** Presses a key until a control has the focus, which shows that a keyboard can get there from where it is. */
export async function reach( control: Locator, key = 'Tab' ) {
	await expect( control ).toBeVisible();
	// Found once: looking it up by role after each press is slow.
	const element = await control.elementHandle();
	const hasFocus = () =>
		element?.evaluate( ( node ) => node.matches( ':focus' ) );
	for (
		let presses = 0;
		presses < 120 && ! ( await hasFocus() );
		presses++
	) {
		await control.page().keyboard.press( key );
	}
	await expect( control ).toBeFocused( { timeout: 1000 } );
}

/** Reaches a control and presses Enter. */
export async function activate( control: Locator, key = 'Tab' ) {
	await reach( control, key );
	// Unlike a click, a key does not wait for a busy button.
	await expect( control ).toBeEnabled();
	await control.page().keyboard.press( 'Enter' );
}

/**
 * Expects that axe finds nothing in a part of the page, and that it fits the window's width.
 * With `SCREENSHOTS=1` it also leaves a picture in the test's folder of results.
 */
export async function audit( name: string, part: Locator ) {
	const page = part.page();
	await expect( part ).toBeVisible();
	await part.evaluate( async ( node, id ) => {
		node.setAttribute( 'data-audit', id );
		// Text that is fading in has too little contrast.
		await Promise.allSettled(
			document
				.getAnimations()
				.filter(
					( { effect } ) => effect?.getTiming().iterations === 1
				)
				.map( ( { finished } ) => finished )
		);
	}, name );
	if ( process.env.SCREENSHOTS ) {
		await part.scrollIntoViewIfNeeded();
		await page.screenshot( {
			path: test.info().outputPath( `${ name }.png` ),
		} );
	}

	const { violations } = await new AxeBuilder( { page } )
		.include( `[data-audit="${ name }"]` )
		.setLegacyMode()
		.analyze();
	const faults = violations.flatMap( ( { id, nodes } ) =>
		nodes.map(
			( node ) => `${ id }: ${ node.html } ${ node.failureSummary }`
		)
	);
	expect.soft( faults, `axe, in ${ name }` ).toEqual( [] );

	const excess = await part.evaluate( ( node ) => {
		const { left, right } = node.getBoundingClientRect();
		const { clientWidth, scrollWidth } = document.documentElement;
		return Math.max(
			-left,
			right - clientWidth,
			scrollWidth - clientWidth,
			node.scrollWidth - node.clientWidth
		);
	} );
	expect.soft( excess, `pixels too wide, in ${ name }` ).toBeLessThan( 1 );
}
