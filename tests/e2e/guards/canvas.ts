import type { Page } from '@playwright/test';
import type { Admin } from '@wordpress/e2e-test-utils-playwright';
import { expect } from '../support';

export interface Block {
	clientId: string;
	name: string;
	attributes: Record< string, unknown >;
	innerBlocks: Block[];
	isValid: boolean;
}

type Store = Record< string, ( ...args: unknown[] ) => unknown >;

interface Registry {
	select: ( store: string ) => Store;
	dispatch: ( store: string ) => Store;
	registerStore: ( name: string, config: object ) => void;
}

/** What the specs use of the editor page's globals. */
export interface EditorWindow {
	wp: {
		blocks: {
			parse: ( markup: string ) => Block[];
			serialize: ( blocks: Block[] ) => string;
			createBlock: (
				name: string,
				attributes?: object,
				inner?: Block[]
			) => Block;
			getBlockTypes: () => {
				name: string;
				parent?: string[];
				example?: object;
				attributes: Record< string, { source?: string } >;
			}[];
			getBlockFromExample: ( name: string, example: object ) => Block;
			getPossibleBlockTransformations: (
				blocks: Block[]
			) => { name: string; variationName?: string }[];
			switchToBlockType: (
				blocks: Block[],
				name: string,
				variation?: string
			) => Block[] | null;
			registerBlockType: ( name: string, settings: object ) => void;
		};
		data: Registry & {
			RegistryConsumer: unknown;
			createRegistry: ( stores: object, parent: object ) => Registry;
		};
		element: Store;
		blockEditor: { storeConfig: object };
		hooks: Store;
	};
}

/** Drives one open editor through many small documents. */
export class Canvas {
	constructor( private page: Page ) {}

	/** Opens a new post with the sidebar closed, which would take most of each step's time. */
	static async open( admin: Admin, page: Page ) {
		await admin.createNewPost( { title: 'Edits' } );
		const canvas = new Canvas( page );
		await canvas.call(
			'dispatch',
			'core/edit-post',
			'closeGeneralSidebar'
		);
		return canvas;
	}

	dispatch( action: string, ...args: unknown[] ) {
		return this.call( 'dispatch', 'core/block-editor', action, args );
	}

	select( selector: string, ...args: unknown[] ) {
		return this.call( 'select', 'core/block-editor', selector, args );
	}

	call(
		kind: 'select' | 'dispatch',
		store: string,
		name: string,
		args: unknown[] = []
	) {
		return this.page.evaluate(
			( call ) =>
				( window as unknown as EditorWindow ).wp.data[ call.kind ](
					call.store
				)[ call.name ]?.( ...call.args ),
			{ kind, store, name, args }
		);
	}

	async load( markup: string ) {
		await this.page.evaluate( async ( content ) => {
			const { blocks, data } = ( window as unknown as EditorWindow ).wp;
			data.dispatch( 'core/notices' ).removeAllNotices?.( 'snackbar' );
			data.dispatch( 'core/block-editor' ).clearSelectedBlock?.();
			data.dispatch( 'core/block-editor' ).resetBlocks?.(
				blocks.parse( content )
			);
			await new Promise( requestAnimationFrame );
		}, markup );
		// Core lets nothing into a block until it has been rendered, and the canvas may still be loading.
		await this.page
			.frameLocator( '[name=editor-canvas]' )
			.locator( '.is-root-container' )
			.waitFor( { state: 'attached' } );
	}

	/** Finds a block by its text, or by its name without `core/`. */
	idOf( text: string ) {
		return this.page.evaluate( ( wanted ) => {
			const store = ( window as unknown as EditorWindow ).wp.data.select(
				'core/block-editor'
			);
			return ( store.getClientIdsWithDescendants?.() as string[] ).find(
				( id ) => {
					const { name, attributes } = store.getBlock?.(
						id
					) as Block;
					return (
						name === `core/${ wanted }` ||
						String( attributes.content ) === wanted
					);
				}
			);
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
		await this.page.evaluate( () => new Promise( requestAnimationFrame ) );
	}

	async selectBlocks( first: string, last = first ) {
		const ids = [ await this.idOf( first ), await this.idOf( last ) ];
		await ( first === last
			? this.dispatch( 'selectBlock', ids[ 0 ], null )
			: this.dispatch( 'multiSelect', ...ids ) );
	}

	transformAll( name: string ) {
		return this.page.evaluate( ( to ) => {
			const { blocks, data } = ( window as unknown as EditorWindow ).wp;
			const all = data
				.select( 'core/block-editor' )
				.getBlocks?.() as Block[];
			data.dispatch( 'core/block-editor' ).replaceBlocks?.(
				all.map( ( { clientId } ) => clientId ),
				blocks.switchToBlockType( all, to )
			);
		}, name );
	}

	/**
	 * Describes what a save would store, as `name@year~year#id>replaces:text(children)`, with `*` before a draft.
	 * The years are those of `publishAt` and `unpublishAt`, and a generated id reads `new`.
	 */
	outline() {
		return this.page.evaluate( () => {
			const { blocks, data } = ( window as unknown as EditorWindow ).wp;
			const part = ( sign: string, value: unknown, end = '' ) =>
				String( value ?? '' ) &&
				sign + String( value ).replace( /^[0-9a-f]{16}$/, 'new' ) + end;
			const describe = ( list: Block[] ): string =>
				list
					.map( ( { name, attributes, innerBlocks } ) => {
						const { id, replaces, publishAt, unpublishAt } = Object(
							Object( attributes.metadata ).draftBlocks
						);
						return [
							attributes.isBlockDraft ? '*' : '',
							name
								.replace( 'core/', '' )
								.replace( 'paragraph', 'p' )
								.replace( 'list-item', 'li' ),
							part( '@', publishAt?.slice( 0, 4 ) ),
							part( '~', unpublishAt?.slice( 0, 4 ) ),
							part( '#', id ),
							part( '>', replaces ),
							name === 'core/html'
								? ''
								: part( ':', attributes.content ),
							part( '(', describe( innerBlocks ), ')' ),
						].join( '' );
					} )
					.join( ' ' );
			return describe(
				blocks.parse(
					data
						.select( 'core/editor' )
						.getEditedPostContent?.() as string
				)
			);
		} );
	}

	async expectOutline( expected: string ) {
		await expect
			.configure( { soft: true } )
			.poll( () => this.outline(), { timeout: 5000, intervals: [ 50 ] } )
			.toBe( expected );
	}

	/** Loads a document, makes an edit, checks its result, and checks that one undo takes it back. */
	async check(
		markup: string,
		edit: () => Promise< unknown >,
		expected: string
	) {
		await this.load( markup );
		const before = await this.outline();
		await edit();
		await this.expectOutline( expected );
		if ( expected !== before ) {
			await this.call( 'dispatch', 'core/editor', 'undo' );
			await this.expectOutline( before );
		}
	}

	/** Loads a document, and checks that an edit is refused with a notice and changes nothing. */
	async checkRefused( markup: string, edit: () => Promise< unknown > ) {
		await this.load( markup );
		const before = await this.outline();
		await edit();
		await expect
			.configure( { soft: true } )
			.poll( () => this.call( 'select', 'core/notices', 'getNotices' ), {
				timeout: 5000,
			} )
			.toMatchObject( [
				{ content: expect.stringContaining( 'Kept apart' ) },
			] );
		await this.expectOutline( before );
		const selected = await this.select( 'getSelectedBlockClientId' );
		expect
			.soft(
				! selected || ( await this.select( 'getBlockName', selected ) )
			)
			.toBeTruthy();
	}

	notice( text: string ) {
		return this.page
			.locator( '.components-snackbar', { hasText: text } )
			.last();
	}
}
