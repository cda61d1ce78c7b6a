/**
 * Waits for the editor. It shows itself before it has loaded, and when a template, a menu or a pattern arrives it
 * builds those blocks again, which drops any selection, focus or content that a test had given them.
 */
import { expect, type Page } from '@playwright/test';
import type { Admin, Editor } from '@wordpress/e2e-test-utils-playwright';

/** Waits until the canvas is rendered, nothing is being fetched, and rendering has started no further request. */
export async function waitForEditor( page: Page ) {
	const look = () =>
		page.evaluate( async () => {
			const { select } = window.wp.data;
			const describe = () => {
				const frame = document.querySelector< HTMLIFrameElement >(
					'[name=editor-canvas]'
				);
				const canvas = frame ? frame.contentDocument : document;
				return (
					canvas?.querySelector( '.is-root-container' ) &&
					! select( 'core' ).hasResolvingSelectors() &&
					`${ select( 'core/block-editor' ).getClientIdsWithDescendants() }`
				);
			};
			const before = describe();
			// Blocks that are not selected render in idle time, and their requests start on a timer.
			await new Promise( ( done ) => requestIdleCallback( done ) );
			await new Promise( ( done ) => setTimeout( done ) );
			return typeof before === 'string' && before === describe();
		} );
	await expect
		.poll( look, {
			message: 'The editor has loaded',
			intervals: [ 50 ],
			timeout: 60_000,
		} )
		.toBe( true );
}

/** Makes each way of opening an editor wait until it has loaded. */
export function withLoadingWaits( admin: Admin ): Admin {
	const thenWait =
		< Args extends unknown[] >(
			open: ( ...args: Args ) => Promise< void >
		) =>
		async ( ...args: Args ) => {
			await open( ...args );
			await waitForEditor( admin.page );
		};
	return Object.assign( admin, {
		createNewPost: thenWait( admin.createNewPost ),
		editPost: thenWait( admin.editPost ),
		visitSiteEditor: thenWait( admin.visitSiteEditor ),
	} );
}

/** Makes `selectBlocks()` wait until the selection is rendered, so that the next key or click meets its controls. */
export function withSelectionWait( editor: Editor ): Editor {
	const selectBlocks = editor.selectBlocks.bind( editor );
	editor.selectBlocks = async ( first, last ) => {
		await selectBlocks( first, last );
		await expect(
			typeof first === 'string' ? editor.canvas.locator( first ) : first
		).toHaveClass( /\bis-(multi-)?selected\b/ );
		await waitForEditor( editor.page );
	};
	return editor;
}
