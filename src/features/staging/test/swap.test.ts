import {
	InnerBlocks,
	store as blockEditorStore,
} from '@wordpress/block-editor';
import { parse, registerBlockType } from '@wordpress/blocks';
import { createRegistry } from '@wordpress/data';
import { createElement, RawHTML } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import { selectBlocks } from '../../../editor/stores';
import { asOf } from '../../../model/as-of';
import { placeBlocks, type Block } from '../../../model/blocks';
import { readFields } from '../../../model/fields';
import { fingerprint } from '../../../model/fingerprint';
import { getEntryState } from '../../../model/schedule';
import { discardChange } from '../actions';
import { stageChanges } from '../stage-changes';
import { applyChange, applyPublishing } from '../apply-publishing';
import { publishBlocks } from '../publish';
import { findPair } from '../find-pair';
import swaps from '../../../../tests/fixtures/swaps.json';
import timelines from '../../../../tests/fixtures/timelines.json';

function openEditor( markup: string ) {
	const registry = createRegistry();
	registry.register( blockEditorStore );
	registry.register( noticesStore );
	registry
		.dispatch( blockEditorStore )
		.resetBlocks( parse( markup ) as never );
	const blocks = () => selectBlocks( registry.select ).getBlocks();
	const all = () => placeBlocks( blocks() ).map( ( { block } ) => block );
	// A block takes children once it has been rendered, which is when it gets these settings.
	for ( const { clientId } of all() ) {
		registry
			.dispatch( blockEditorStore )
			.updateBlockListSettings( clientId, {} );
	}

	return {
		registry,
		blocks,
		fields: () => all().map( ( block ) => readFields( block.attributes ) ),
		idAt: ( index: number ) => String( all()[ index ]?.clientId ),
		entries: () =>
			all().filter( ( block ) => getEntryState( block.attributes ) ),
	};
}

// Footnotes are numbered by core's data layer, which the browser tests cover.
function outline( blocks: Block[] ): unknown[] {
	return blocks.map( ( { name, attributes, innerBlocks } ) => ( {
		name,
		...attributes,
		content: String( attributes.content ).replace( />\d+</, '><' ),
		innerBlocks: outline( innerBlocks ),
	} ) );
}

const box = ( attributes: object, inner = '' ) =>
	`<!-- wp:group ${ JSON.stringify( attributes ) } --><div class="wp-block-group">${ inner }</div><!-- /wp:group -->`;
const linked = ( draftBlocks: object, isBlockDraft = false ) =>
	box( { isBlockDraft, metadata: { draftBlocks } } );

beforeAll( () => {
	jest.spyOn( Date, 'now' ).mockReturnValue( Date.parse( swaps.now ) );
	for ( const name of [ 'paragraph', 'heading', 'group' ] ) {
		registerBlockType( `core/${ name }`, {
			apiVersion: 3,
			title: name,
			category: 'text',
			supports: { className: false, customClassName: false },
			attributes: {
				isBlockDraft: { type: 'boolean', default: false },
				metadata: { type: 'object' },
				lock: { type: 'object' },
				...( name !== 'group' && {
					content: { type: 'string', source: 'raw' },
				} ),
			},
			save: ( { attributes }: { attributes: { content: string } } ) =>
				name === 'group'
					? createElement(
							'div',
							{ className: 'wp-block-group' },
							createElement( InnerBlocks.Content )
						)
					: createElement( RawHTML, {
							children: attributes.content,
						} ),
		} as never );
	}
} );

it.each( swaps.cases )( 'swaps: $name', ( { before, publish, after } ) => {
	const { registry, blocks, entries } = openEditor( before );

	applyPublishing( registry, [ String( entries()[ publish ]?.clientId ) ] );

	expect( outline( blocks() ) ).toEqual( outline( parse( after ) ) );
} );

describe.each( timelines.cases )( 'a timeline: $name', ( each ) => {
	const write = ( [ text, { noteId, base, ...fields } ] ) =>
		`<!-- wp:paragraph ${ JSON.stringify( {
			isBlockDraft: text.startsWith( '*' ),
			metadata: {
				noteId,
				draftBlocks: {
					...fields,
					base: base && fingerprint( write( each.blocks[ 0 ] ) ),
				},
			},
		} ) } -->${ text.replace( '*', '' ) }<!-- /wp:paragraph -->`;
	const read = ( { attributes: { isBlockDraft, content, metadata } } ) => [
		( isBlockDraft ? '*' : '' ) + content,
		{
			...metadata?.draftBlocks,
			base: metadata?.draftBlocks?.base && true,
			noteId: metadata?.noteId,
		},
	];
	const run = ( steps ) => {
		const { registry, blocks } = openEditor(
			each.blocks.map( write ).join( '' )
		);
		return steps.map( ( { at, publish } ) => {
			const time = Date.parse( at ) / 1000;
			const chosen = blocks().find(
				( { attributes } ) => attributes.content === publish
			);
			if ( chosen ) {
				applyChange( registry, chosen.clientId, time );
			} else {
				registry
					.dispatch( blockEditorStore )
					.resetBlocks( asOf( blocks(), time ) as never );
			}
			return blocks().map( read );
		} );
	};

	it( 'reaches each step', () => {
		const jump = each.steps.some( ( step ) => 'publish' in step )
			? each.steps
			: each.steps.slice( -1 );
		for ( const steps of [ each.steps, jump ] ) {
			expect( run( steps ) ).toEqual(
				steps.map( ( { blocks } ) => blocks )
			);
		}
	} );
} );

it( 'Notes stay with the live block, and adding one is no edit', () => {
	const noted = ( noteId: number[], inner = '' ) =>
		box( { metadata: { noteId } }, inner );
	const { registry, blocks, idAt } = openEditor(
		noted( [ 5 ], noted( [ 6 ] ) )
	);
	stageChanges( registry, [ idAt( 0 ) ] );
	registry
		.dispatch( blockEditorStore )
		.updateBlockAttributes( idAt( 1 ), { metadata: { noteId: [ 6, 7 ] } } );

	expect( JSON.stringify( blocks()[ 1 ].attributes ) ).not.toContain(
		'noteId'
	);
	expect(
		blocks()[ 1 ].innerBlocks[ 0 ].attributes.metadata
	).toBeUndefined();
	expect( findPair( registry, idAt( 2 ) )?.isOutdated ).toBe( false );

	applyPublishing( registry, [ idAt( 2 ) ] );
	expect( blocks()[ 0 ].attributes.metadata.noteId ).toEqual( [ 5, 6, 7 ] );
} );

it( 'of several changes to a block, the one with the last date wins', () => {
	const change = ( name: string, publishAt?: string ) =>
		linked( { replaces: 'a', publishAt, unpublishAt: name }, true );
	const { registry, entries, fields } = openEditor(
		linked( { id: 'a' } ) +
			change( 'last', '2030-01-01T00:00Z' ) +
			change( 'undated' )
	);

	applyPublishing(
		registry,
		entries().map( ( { clientId } ) => clientId )
	);

	expect( fields() ).toEqual( [ { id: 'a', unpublishAt: 'last' }, {} ] );
} );

it( 'a locked live block is not replaced, and its change stays a draft', async () => {
	const markup =
		box( {
			lock: { remove: true },
			metadata: { draftBlocks: { id: 'a' } },
		} ) + linked( { replaces: 'a' }, true );
	const { registry, blocks, idAt } = openEditor( markup );

	expect( await publishBlocks( registry, [ idAt( 1 ) ] ) ).toBe( false );
	expect( outline( blocks() ) ).toEqual( outline( parse( markup ) ) );
} );

it( 'a copy’s inner pair gets ids of its own, and no second copy is made', () => {
	const { registry, fields, idAt } = openEditor(
		box( {}, linked( { id: 'a' } ) + linked( { replaces: 'a' }, true ) )
	);

	stageChanges( registry, [ idAt( 0 ) ] );
	stageChanges( registry, [ idAt( 0 ) ] );

	const [ live, , , copy, inner, innerChange, extra ] = fields();
	expect( copy?.replaces ).toBe( live?.id );
	expect( inner?.id ).toMatch( /^[0-9a-f]{16}$/ );
	expect( innerChange?.replaces ).toBe( inner?.id );
	expect( extra ).toBeUndefined();
} );

it.each( [
	[ 'hidden', box( {} ), { isBlockDraft: true } ],
	[ 'published', linked( {}, true ), { isBlockDraft: false } ],
	[
		'unscheduled',
		linked( { publishAt: '2030-01-01T00:00Z' }, true ),
		{ metadata: undefined },
	],
] )(
	'a change is outdated once part of its live block is %s',
	( _, inner, edit ) => {
		const { registry, idAt } = openEditor( box( {}, inner ) );
		stageChanges( registry, [ idAt( 0 ) ] );
		expect( findPair( registry, idAt( 2 ) )?.isOutdated ).toBe( false );

		registry
			.dispatch( blockEditorStore )
			.updateBlockAttributes( idAt( 1 ), edit );

		expect( findPair( registry, idAt( 2 ) )?.isOutdated ).toBe( true );
	}
);

it( 'discarding hands a chain over to the live block', () => {
	const { registry, fields, idAt } = openEditor(
		linked( { id: 'a' } ) +
			linked( { id: 'b', replaces: 'a', base: '1' }, true ) +
			linked( { replaces: 'b', base: '2' }, true )
	);

	discardChange( registry, idAt( 1 ) );

	expect( fields() ).toEqual( [ { id: 'a' }, { replaces: 'a', base: '1' } ] );
} );
