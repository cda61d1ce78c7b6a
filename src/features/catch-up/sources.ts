/**
 * Finds the posts, templates, parts, patterns, menus and widgets that an editor has open, and reads and writes their blocks.
 *
 * Patches core: calls `__unstableMarkLastChangeAsPersistent()`.
 */
import { substituteBlocks } from '../../editor/edit';
import { fromMarkup, toMarkup } from '../../editor/markup';
import {
	dispatchBlocks,
	selectBlocks,
	selectPost,
	type Registry,
} from '../../editor/stores';
import { findUnsaved, type Address } from '../../editor/unsaved';
import { withAttributes, type Block } from '../../model/blocks';
import type { Attributes } from '../../model/fields';
import { readFootnotes, type Footnote } from '../../model/footnotes';
import { dispatchCore, selectCore } from './entities';
import { reuseBlocks } from './reuse';

export interface Source {
	/** The server's name for it, such as `post-12`. */
	key: string;
	address: Address;
	/** Gives its markup, with the unsaved edits. */
	read: () => string;
	/** Gives it other markup, as one undo step. */
	write: ( markup: string, footnotes: Footnote[] ) => void;
}

function asPost( registry: Registry, address: Address ): Source[] {
	const core = selectCore( registry );
	const saved = core.getRawEntityRecord( ...address );
	const id = saved?.wp_id ?? saved?.id;

	function read(): string {
		const { blocks, content } = core.getEditedEntityRecord( ...address );
		return blocks ? toMarkup( blocks ) : String( content );
	}

	function write( markup: string, footnotes: Footnote[] ): void {
		// Core ends a run of typing a second later, and would then take the new blocks for an edit.
		dispatchBlocks( registry ).__unstableMarkLastChangeAsPersistent();
		const { blocks, meta } = core.getEditedEntityRecord( ...address );
		// Until its first edit, an entity has no blocks, and only the canvas knows their client IDs.
		const shown = blocks ?? selectBlocks( registry.select ).getBlocks();
		const isOwn = toMarkup( shown ) === toMarkup( fromMarkup( read() ) );
		// The editor's own notes may have edits. Core drops those that have lost their markers.
		const notes = readFootnotes( meta );
		const added = footnotes.filter( ( note ) =>
			notes.every( ( own ) => own.id !== note.id )
		);

		dispatchCore( registry ).editEntityRecord( ...address, {
			blocks: reuseBlocks(
				fromMarkup( markup ),
				blocks || isOwn ? shown : []
			),
			content: ( edited: { blocks?: Block[] } ) =>
				toMarkup( edited.blocks ?? [] ),
			...( added.length > 0 && {
				meta: { footnotes: JSON.stringify( [ ...notes, ...added ] ) },
			} ),
		} );
	}

	return id && typeof saved?.content === 'string'
		? [ { key: `post-${ id }`, address, read, write } ]
		: [];
}

// The widgets editors keep a widget as one block, which has the widget's id.
function asWidget( registry: Registry, clientId: string ): Source[] {
	const { getBlock, getBlockAttributes } = selectBlocks( registry.select );
	const id = getBlockAttributes( clientId )?.__internalWidgetId;
	if ( typeof id !== 'string' || ! id.startsWith( 'block-' ) ) {
		return [];
	}
	const getBlocks = () => [ getBlock( clientId ) ?? [] ].flat();

	function write( markup: string ): void {
		const blocks = reuseBlocks( fromMarkup( markup ), getBlocks() ).map(
			( block, index ) =>
				withAttributes( block, {
					__internalWidgetId: index ? undefined : id,
				} )
		);
		substituteBlocks( registry, new Map( [ [ clientId, blocks ] ] ) );
	}

	return [
		{
			key: id.replace( 'block-', 'widget-' ),
			address: [ 'root', 'widget', id ],
			read: () => toMarkup( getBlocks() ),
			write,
		},
	];
}

function listPosts( registry: Registry ): Source[] {
	const tree = selectBlocks( registry.select );
	const post = selectPost( registry.select );
	const shownBy = (
		block: string,
		type: string,
		keyOf = ( { ref }: Attributes ) => ref
	) =>
		tree
			.getBlocksByName( block )
			.map( ( id ) => [
				type,
				keyOf( tree.getBlockAttributes( id ) ?? {} ),
			] );

	return [
		[ post?.getCurrentPostType(), post?.getCurrentPostId() ],
		[
			'wp_template',
			post?.getRenderingMode() !== 'post-only' &&
				post?.getCurrentTemplateId(),
		],
		...shownBy(
			'core/template-part',
			'wp_template_part',
			( { theme, slug } ) => theme && `${ theme }//${ slug }`
		),
		...shownBy( 'core/navigation', 'wp_navigation' ),
		...shownBy( 'core/block', 'wp_block' ),
		// The site editor keeps the edits to a page that it no longer shows.
		...findUnsaved( registry )
			.filter( ( { kind } ) => kind === 'postType' )
			.map( ( { name, key } ) => [ name, key ] ),
	].flatMap( ( [ type, key ] ) =>
		type && key
			? asPost( registry, [ 'postType', type, key ] as Address )
			: []
	);
}

export function listSources( registry: Registry ): Source[] {
	const tree = selectBlocks( registry.select );
	const widgets = [ '', ...tree.getBlocksByName( 'core/widget-area' ) ]
		.flatMap( ( root ) => tree.getBlockOrder( root ) )
		.flatMap( ( clientId ) => asWidget( registry, clientId ) );
	const all = [ ...listPosts( registry ), ...widgets ];

	return [ ...new Map( all.map( ( each ) => [ each.key, each ] ) ).values() ];
}
