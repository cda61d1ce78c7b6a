import { storeConfig } from '@wordpress/block-editor';
import {
	getBlockFromExample,
	getBlockTypes,
	getPossibleBlockTransformations,
	parse,
	serialize,
	switchToBlockType,
} from '@wordpress/blocks';
import { createRegistry, RegistryConsumer } from '@wordpress/data';
import { createElement, renderToString } from '@wordpress/element';
import { addFilter, removeFilter } from '@wordpress/hooks';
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
	STAGED,
} from '../../../../tests/editor';

const image = ( name: string, attributes?: typeof DRAFT ) =>
	block(
		'image',
		`<figure class="wp-block-image"><img src="/${ name }.png" alt=""/></figure>`,
		attributes
	);

/** Selections with a draft and live content, in both orders, side by side and nested. */
const MIXES = [ p, h, image ]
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

/** A nested editor's store renders nothing, so hundreds of edits take a moment. */
function createNestedEditor() {
	let page;
	renderToString(
		createElement(
			RegistryConsumer,
			null,
			( found ) => void ( page = found )
		)
	);
	const registry = createRegistry( {}, page );
	registry.registerStore( 'core/block-editor', storeConfig );
	return {
		store: registry.select( 'core/block-editor' ),
		actions: registry.dispatch( 'core/block-editor' ),
	};
}

const publicPart = ( blocks ) =>
	blocks
		.filter( ( { attributes } ) => ! attributes.isBlockDraft )
		.map( ( each ) => ( {
			...each,
			innerBlocks: publicPart( each.innerBlocks ),
		} ) );

/** Makes every transform that is on offer for each selection. */
async function transformAll( selections: string[] ) {
	const { store, actions } = createNestedEditor();
	const results = [];
	for ( const markup of selections ) {
		for ( const { name, variationName } of getPossibleBlockTransformations(
			parse( markup )
		) ) {
			const before = parse( markup );
			await actions.resetBlocks( before );
			await actions.replaceBlocks(
				before.map( ( { clientId } ) => clientId ),
				switchToBlockType( before, name, variationName ) ?? before
			);
			const saved = serialize( store.getBlocks() );
			const outermost = parse( saved );
			results.push( {
				label: `${ before.map( ( each ) => each.name ) } to ${ name }`,
				isChanged: saved !== serialize( before ),
				saved,
				shown: serialize( publicPart( outermost ) ),
				outermost,
			} );
		}
	}
	return results;
}

const summarize = ( { label, saved } ) => `${ label }: ${ saved }`;

test( 'every transform of a staged change stays hidden, with its schedule and one link', async () => {
	const examples = getBlockTypes()
		.filter(
			( { name, parent } ) =>
				! parent && ! /freeform|missing|draft-blocks/.test( name )
		)
		.map( ( { name, example } ) => {
			const made = getBlockFromExample( name, example ?? {} );
			return serialize( {
				...made,
				attributes: { ...made.attributes, ...STAGED },
			} );
		} );

	const results = await transformAll( examples );

	const wrong = results.filter(
		( { shown, saved, outermost } ) =>
			shown ||
			outermost.some(
				( { attributes } ) =>
					! attributes.metadata?.draftBlocks?.publishAt?.startsWith(
						'2091'
					)
			) ||
			saved.split( '"replaces":"a"' ).length !== 2
	);
	expect( wrong.map( summarize ) ).toEqual( [] );
	expect(
		results.filter( ( { isChanged } ) => isChanged ).length
	).toBeGreaterThan( 200 );
} );

test( 'every transform of a draft together with live content keeps the state of both', async () => {
	const results = await transformAll( MIXES );

	// Core itself drops content in a few transforms, so the rule covers what is saved.
	const wrong = results.filter(
		( { shown, saved } ) =>
			shown.includes( 'Secret' ) ||
			shown.includes( 'Live' ) !== saved.includes( 'Live' ) ||
			saved.includes( '2091' ) !== saved.includes( 'Secret' )
	);
	expect( wrong.map( summarize ) ).toEqual( [] );
	expect(
		results.filter( ( { isChanged } ) => isChanged ).length
	).toBeGreaterThan( 50 );
} );

test.each( [ {}, DRAFT ] )(
	'a transform of a block with %j keeps what other filters carry over',
	( state ) => {
		const [ paragraph ] = parse( p( 'Text', state ) );
		addFilter(
			'blocks.switchToBlockType.transformedBlock',
			'test/level',
			( result ) => ( {
				...result,
				attributes: { ...result.attributes, level: 5 },
			} )
		);
		const [ heading ] = switchToBlockType( paragraph, 'core/heading' );
		removeFilter(
			'blocks.switchToBlockType.transformedBlock',
			'test/level'
		);

		expect( heading.attributes ).toMatchObject( {
			...state,
			level: 5,
		} );
	}
);
