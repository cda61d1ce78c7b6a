import type { Page } from '@playwright/test';
import { outlineOf } from '../../editor/outline';
import { expect, waitForEditor } from '.';

/** Takes one open editor through several small documents. */
export class Canvas {
	constructor( private page: Page ) {}

	call(
		kind: 'select' | 'dispatch',
		store: string,
		name: string,
		...args: unknown[]
	) {
		return this.page.evaluate(
			( call ) =>
				window.wp.data[ call.kind ]( call.store )[ call.name ](
					...call.args
				),
			{ kind, store, name, args }
		);
	}

	dispatch( action: string, ...args: unknown[] ) {
		return this.call( 'dispatch', 'core/block-editor', action, ...args );
	}

	select( selector: string, ...args: unknown[] ) {
		return this.call( 'select', 'core/block-editor', selector, ...args );
	}

	/** Replaces the document. The sidebar is closed, as it would take most of each step's time. */
	async load( markup: string ) {
		await this.page.evaluate( ( content ) => {
			const { blocks, data } = window.wp;
			data.dispatch( 'core/interface' ).disableComplementaryArea(
				'core'
			);
			data.dispatch( 'core/notices' ).removeAllNotices( 'snackbar' );
			data.dispatch( 'core/block-editor' ).clearSelectedBlock();
			data.dispatch( 'core/block-editor' ).resetBlocks(
				blocks.parse( content )
			);
		}, markup );
		await waitForEditor( this.page );
	}

	/** Finds a block by its text, or by its name without `core/`. */
	idOf( text: string ): Promise< string > {
		return this.page.evaluate( ( wanted ) => {
			const store = window.wp.data.select( 'core/block-editor' );
			return store.getClientIdsWithDescendants().find( ( id: string ) => {
				const { name, attributes } = store.getBlock( id );
				return (
					name === `core/${ wanted }` ||
					String( attributes.content ) === wanted
				);
			} );
		}, text );
	}

	/** Puts the caret where the `|` is, in the block with that text. */
	async caret( at: string ) {
		const id = await this.idOf( at.replace( '|', '' ) );
		const offset = at.indexOf( '|' );
		const own = `[data-block="${ id }"]`;
		await this.page
			.frameLocator( '[name=editor-canvas]' )
			.locator( `${ own }.rich-text, ${ own } > .rich-text` )
			.focus();
		await this.dispatch( 'selectionChange', id, 'content', offset, offset );
		await waitForEditor( this.page );
	}

	async selectBlocks( first: string, last = first ) {
		const ids = [ await this.idOf( first ), await this.idOf( last ) ];
		await ( first === last
			? this.dispatch( 'selectBlock', ids[ 0 ], null )
			: this.dispatch( 'multiSelect', ...ids ) );
		await waitForEditor( this.page );
	}

	/** Describes what a save would store. See `outlineOf()`. */
	async outline() {
		const json = await this.page.evaluate( () => {
			const { blocks, data } = window.wp;
			return JSON.stringify(
				blocks.parse(
					data.select( 'core/editor' ).getEditedPostContent()
				)
			);
		} );
		return outlineOf( JSON.parse( json ) );
	}

	async expectOutline( expected: string | RegExp ) {
		await expect
			.poll( () => this.outline(), { intervals: [ 50 ] } )
			.toEqual(
				typeof expected === 'string'
					? expected
					: expect.stringMatching( expected )
			);
	}

	notice( text: string ) {
		return this.page
			.locator( '.components-snackbar', { hasText: text } )
			.last();
	}
}
