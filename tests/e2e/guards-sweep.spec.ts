import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type Block, Canvas, type EditorWindow } from './guards/canvas';
import { MIXES, transformAll } from './guards/transforms';
import {
	block,
	DRAFT,
	group,
	h,
	li,
	LINKED,
	list,
	p,
	quote,
	STAGED,
} from './guards/markup';
import { expect, test } from './support';

const FIXTURES = path.join( __dirname, '../fixtures/deprecated' );

test( 'every transform and migration keeps a draft hidden', async ( {
	admin,
	page,
	problems,
} ) => {
	problems.allow( /Block validation/ );
	const canvas = await Canvas.open( admin, page );

	await test.step( 'transforms', async () => {
		const results = await page.evaluate( transformAll, {
			mixes: MIXES,
			staged: STAGED,
		} );
		for ( const { label, isMix, saved, shown, outermost } of results ) {
			if ( isMix ) {
				expect.soft( shown, label ).not.toContain( 'Secret' );
				// Core itself drops content in a few transforms.
				expect
					.soft( shown.includes( 'Live' ), label )
					.toBe( saved.includes( 'Live' ) );
				expect
					.soft( saved.includes( '2091' ), label )
					.toBe( saved.includes( 'Secret' ) );
			} else {
				const isRight =
					! shown &&
					outermost.every( ( { fields } ) =>
						fields?.publishAt.startsWith( '2091' )
					) &&
					saved.split( '"replaces":"a"' ).length === 2;
				expect.soft( isRight, `${ label }: ${ saved }` ).toBe( true );
			}
		}
		const changed = results.filter( ( { isChanged } ) => isChanged );
		expect(
			changed.filter( ( { isMix } ) => ! isMix ).length
		).toBeGreaterThan( 200 );
		expect(
			changed.filter( ( { isMix } ) => isMix ).length
		).toBeGreaterThan( 50 );
	} );

	await test.step( 'deprecated core markup', async () => {
		for ( const file of readdirSync( FIXTURES ) ) {
			const markup = readFileSync( path.join( FIXTURES, file ), 'utf8' );
			const saved = await page.evaluate( ( old ) => {
				const { parse, serialize } = (
					window as unknown as EditorWindow
				 ).wp.blocks;
				const parsed = parse( old );
				return parsed[ 0 ]?.isValid ? serialize( parsed ) : 'invalid';
			}, markup );
			expect.soft( saved, file ).not.toBe( markup.trim() );
			expect.soft( saved, file ).toContain( 'Secret' );
			for ( const part of [
				'"isBlockDraft":true',
				'"id":"b"',
				'"replaces":"a"',
				'2091',
			] ) {
				expect.soft( saved.split( '\n' )[ 0 ], file ).toContain( part );
			}
		}
	} );

	await test.step( 'another plugin’s migration and transform', async () => {
		await page.evaluate( () => {
			const { blocks } = ( window as unknown as EditorWindow ).wp;
			type Note = { old?: string; content?: string };
			blocks.registerBlockType( 'acme/note', {
				apiVersion: 3,
				title: 'Note',
				attributes: { content: { type: 'string' } },
				edit: () => null,
				deprecated: [
					{
						attributes: { old: { type: 'string' } },
						save: () => null,
						isEligible: ( { old }: Note ) => !! old,
						migrate: ( { old }: Note ) => ( { content: old } ),
					},
				],
				transforms: {
					from: [
						{
							type: 'block',
							blocks: [ 'core/paragraph' ],
							isMultiBlock: true,
							transform: ( all: Note[] ) =>
								blocks.createBlock( 'acme/note', {
									content: all
										.map( ( { content } ) => content )
										.join()
										.toUpperCase(),
								} ),
						},
					],
				},
			} );
		} );
		await canvas.load(
			block( 'acme/note', '', { old: 'Secret', ...STAGED } )
		);
		await canvas.expectOutline( '*acme/note@2091#b>a:Secret' );

		await canvas.check(
			p( 'Secret', DRAFT ),
			() => canvas.transformAll( 'acme/note' ),
			'*acme/note:SECRET'
		);
		await canvas.check(
			p( 'Live', LINKED ),
			() => canvas.transformAll( 'acme/note' ),
			'acme/note#a:LIVE'
		);
		await canvas.checkRefused( p( 'Live' ) + p( 'Secret', DRAFT ), () =>
			canvas.transformAll( 'acme/note' )
		);
	} );

	await test.step( 'a script’s edits', async () => {
		const merge = async () => {
			const ids = ( await canvas.select( 'getBlockOrder' ) ) as string[];
			await canvas.caret( 'Live|' );
			await canvas.dispatch( 'mergeBlocks', ...ids );
		};
		for ( const second of [
			list( li( 'Secret', DRAFT ) + li( 'More' ) ),
			list( li( 'Live', DRAFT ) ),
			quote( p( 'Secret', DRAFT ) ),
		] ) {
			await canvas.checkRefused( p( 'Live' ) + second, merge );
		}

		for ( const how of [ 'inner', 'reinsert' ] ) {
			await canvas.load( group( p( 'Secret' ), DRAFT ) + p( 'Live' ) );
			await page.evaluate( ( way ) => {
				const { data } = ( window as unknown as EditorWindow ).wp;
				const actions = data.dispatch( 'core/block-editor' );
				const [ draft, live ] = data
					.select( 'core/block-editor' )
					.getBlocks?.() as [ Block, Block ];
				if ( way === 'inner' ) {
					actions.replaceInnerBlocks?.( '', [
						...draft.innerBlocks,
						live,
					] );
				} else {
					actions.removeBlock?.( draft.clientId );
					actions.insertBlocks?.( draft.innerBlocks, 0 );
				}
			}, how );
			await canvas.expectOutline( '*p:Secret p:Live' );
		}
	} );

	await test.step( 'replacements, and one that is deliberate', async () => {
		const replace = ( markup: string, isDeliberate: boolean ) => () =>
			page.evaluate(
				( input ) => {
					const { blocks, data, hooks } = (
						window as unknown as EditorWindow
					 ).wp;
					const hook = [
						'draftBlocks.guards.deliberateEdit',
						'draft-blocks/guards',
					];
					if ( input.isDeliberate ) {
						hooks.addFilter?.( ...hook, () => true );
					}
					data.dispatch( 'core/block-editor' ).replaceBlocks?.(
						data.select( 'core/block-editor' ).getBlockOrder?.(),
						blocks.parse( input.markup )
					);
					hooks.removeFilter?.( ...hook );
				},
				{ markup, isDeliberate }
			);

		await canvas.check(
			group( p( 'Secret' ), STAGED ),
			replace( h( 'Other' ) + p( 'Design' ), false ),
			'*heading@2091#b>a:Other *p@2091:Design'
		);
		await canvas.check(
			p( 'Same', LINKED ) + p( 'Same', STAGED ),
			replace( p( 'Same', STAGED ) + p( 'Same', LINKED ), false ),
			'*p@2091#b>a:Same p#a:Same'
		);
		await canvas.check(
			p( 'Secret', DRAFT ),
			replace( 'Classic text', false ),
			'*group(freeform:<p>Classic text</p>)'
		);
		await canvas.check(
			p( 'Live', LINKED ) + p( 'Secret', STAGED ),
			replace( p( 'Secret' ), true ),
			'p:Secret'
		);
	} );
} );
