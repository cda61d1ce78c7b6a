import type { Block, EditorWindow } from './canvas';
import {
	block,
	column,
	columns,
	DRAFT,
	group,
	h,
	li,
	list,
	p,
	quote,
	scheduled,
} from './markup';

const image = ( name: string, attributes?: typeof DRAFT ) =>
	block(
		'image',
		`<figure class="wp-block-image"><img src="/${ name }.png" alt=""/></figure>`,
		attributes
	);

/** Selections with a draft and live content, in both orders, side by side and nested. */
export const MIXES = [ p, h, image ]
	.flatMap( ( make ) =>
		[
			make( 'Live' ) + make( 'Secret', scheduled() ),
			make( 'Secret', scheduled() ) + make( 'Live' ),
		].flatMap( ( pair ) => [
			pair,
			group( pair ),
			quote( pair ),
			block(
				'details',
				`<details class="wp-block-details"><summary>More</summary>${ pair }</details>`
			),
			...( make === image
				? [
						block(
							'gallery',
							`<figure class="wp-block-gallery has-nested-images columns-default is-cropped">${ pair }</figure>`
						),
					]
				: [] ),
		] )
	)
	.concat(
		list( li( 'Live' ) + li( 'Secret', scheduled() ) ),
		list( li( 'Live' + list( li( 'Secret' ), scheduled() ) ) ),
		list( li( 'Live' ) ) + list( li( 'Secret' ), scheduled() ),
		columns( column( p( 'Live' ) ) + column( p( 'Secret' ), scheduled() ) )
	);

/** Runs in the page: makes every transform that is on offer for each selection, in a store of its own. */
export async function transformAll( input: {
	mixes: string[];
	staged: object;
} ) {
	const { blocks, data, blockEditor, element } = (
		window as unknown as EditorWindow
	 ).wp;
	// A nested editor's store renders nothing, so hundreds of edits take a moment.
	let page = {};
	element.renderToString?.(
		element.createElement?.(
			data.RegistryConsumer,
			null,
			( found: object ) => void ( page = found )
		)
	);
	const registry = data.createRegistry( {}, page );
	registry.registerStore( 'core/block-editor', blockEditor.storeConfig );
	const select = registry.select( 'core/block-editor' );
	const dispatch = registry.dispatch( 'core/block-editor' );

	const examples = blocks
		.getBlockTypes()
		.filter(
			( { name, parent } ) =>
				! parent && ! /freeform|missing|draft-blocks/.test( name )
		)
		.map( ( { name, example } ) => {
			const made = blocks.getBlockFromExample( name, example ?? {} );
			return blocks.serialize( [
				{
					...made,
					attributes: { ...made.attributes, ...input.staged },
				},
			] );
		} );
	const describe = ( each: Block ) => ( {
		isDraft: each.attributes.isBlockDraft,
		fields: Object( each.attributes.metadata ).draftBlocks,
	} );
	const publicPart = ( all: Block[] ): Block[] =>
		all
			.filter( ( each ) => ! each.attributes.isBlockDraft )
			.map( ( each ) => ( {
				...each,
				innerBlocks: publicPart( each.innerBlocks ),
			} ) );

	const results = [];
	for ( const markup of [ ...examples, ...input.mixes ] ) {
		for ( const {
			name,
			variationName,
		} of blocks.getPossibleBlockTransformations(
			blocks.parse( markup )
		) ) {
			const before = blocks.parse( markup );
			await dispatch.resetBlocks?.( before );
			const after = blocks.switchToBlockType(
				before,
				name,
				variationName
			);
			await dispatch.replaceBlocks?.(
				before.map( ( { clientId } ) => clientId ),
				after ?? before
			);
			const saved = blocks.serialize( select.getBlocks?.() as Block[] );
			results.push( {
				label: `${ before.map( ( each ) => each.name ) } to ${ name }`,
				isMix: input.mixes.includes( markup ),
				isChanged: saved !== blocks.serialize( before ),
				saved,
				shown: blocks.serialize( publicPart( blocks.parse( saved ) ) ),
				outermost: blocks.parse( saved ).map( describe ),
			} );
		}
	}
	return results;
}
