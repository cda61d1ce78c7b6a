/**
 * Checks the rules of Save for later on random edits to the theme's patterns. Core's parser reads the results, and a few
 * lines here stand for publishing; tests/e2e/later.spec.ts gives a sample to the real server.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { parse as parseRaw } from '@wordpress/block-serialization-default-parser';
import { parse, serialize } from '@wordpress/blocks';
import '../../../tests/editor';
import { makeRandomCase } from '../../../tests/later/random-edits';
import { findDifference, isPublicEdit } from '../difference';
import { stageEdits } from '../difference/stage';

const FOLDER = `${ process.env.JEST_WORDPRESS }/wp-content/themes/twentytwentyfive/patterns`;
const LIMITS = {
	templateLock: false,
	canBeDraft: () => true,
	canBeTwice: () => true,
};

// Each piece of PHP prints its first string, or an address.
const patterns = readdirSync( FOLDER )
	.map( ( file ) =>
		readFileSync( `${ FOLDER }/${ file }`, 'utf8' )
			.replace( /^<\?php.*?\?>/s, '' )
			.replace(
				/<\?php(.*?)\?>/gs,
				( _, code ) => /'([^'"\\]*)'/.exec( code )?.[ 1 ] ?? '/theme'
			)
			.trim()
	)
	.filter( ( markup ) => markup.length < 5000 );

const fieldsOf = ( block ) => block.attrs.metadata?.draftBlocks ?? {};
const flatten = ( blocks ) =>
	blocks.flatMap( ( block ) => [ block, ...flatten( block.innerBlocks ) ] );
const asEditorSaves = ( page ) => ( {
	...page,
	markup: serialize( parse( page.markup ) ),
} );

/** Describes what visitors get once some releases are published. */
function visit( { markup, footnotes }, ...releases ) {
	const isDue = ( block ) => releases.includes( fieldsOf( block ).release );
	const top = parseRaw( markup );
	const changes = flatten( top ).filter(
		( block ) => isDue( block ) && fieldsOf( block ).replaces
	);
	const show = ( block ) => {
		const { id, removal, replaces } = fieldsOf( block );
		if (
			block.attrs.isBlockDraft
				? replaces || ! isDue( block )
				: removal && isDue( block )
		) {
			return [];
		}
		const { blockName, attrs, innerHTML, innerBlocks } =
			changes.find( ( each ) => fieldsOf( each ).replaces === id ) ??
			block;
		const { isBlockDraft, metadata, ...settings } = attrs;
		const html = innerHTML
			.replace(
				/<sup data-fn="([^"]+)".*?<\/sup>/g,
				( _, note ) =>
					`[${ footnotes.find( ( each ) => each.id === note ).content }]`
			)
			.replace( /\s*\n\s*/g, '' );
		const children = innerBlocks.flatMap( show );

		return blockName || html ? { blockName, settings, html, children } : [];
	};
	return top.flatMap( show );
}

const listPending = ( { markup } ) =>
	flatten( parseRaw( markup ) )
		.filter(
			( block ) =>
				block.attrs.isBlockDraft && fieldsOf( block ).release !== 'sale'
		)
		.map(
			( block ) =>
				block.innerHTML.replace( /<sup.*?<\/sup>/g, '' ) +
				fieldsOf( block ).release
		);

// Set SEEDS to try more.
const SEEDS = Array.from(
	{ length: Number( process.env.SEEDS ?? 60 ) },
	( _, index ) => index + 1
);

it.each( SEEDS )( 'the rules hold for seed %i', ( seed ) => {
	const { saved, unedited, edited, made } = makeRandomCase( {
		seed,
		patterns,
	} );
	const difference = findDifference( saved, unedited, edited, LIMITS );
	const all = [ ...difference.edits.keys() ];
	const some = all.filter( ( _, index ) => ( index + seed ) % 2 );

	for ( const chosen of [ all, some ] ) {
		const { stored, remaining } = stageEdits(
			difference,
			new Set( chosen ),
			'sale'
		);
		const isWhole = all.every(
			( edit ) => chosen.includes( edit ) && ! edit.obstacle
		);

		// Visitors get what they got, before the release and after its revert.
		expect( visit( stored ) ).toEqual( visit( saved ) );
		// With what is left in the editor saved too, the release gives the edited page.
		expect( visit( asEditorSaves( remaining ), 'sale' ) ).toEqual(
			visit( edited )
		);
		expect( JSON.stringify( remaining ) === JSON.stringify( stored ) ).toBe(
			isWhole
		);
		// No draft is lost, and each is still in its own release.
		expect( listPending( remaining ) ).toEqual(
			expect.arrayContaining( listPending( edited ) )
		);

		const ids = flatten( parseRaw( stored.markup ) ).flatMap(
			( block ) => fieldsOf( block ).id ?? []
		);
		expect( ids ).toEqual( [ ...new Set( ids ) ] );
	}

	// Each of these touches one block, so no more than one is staged for it.
	const isSimple = made.every( ( name ) =>
		/^(type|setting|insert|remove|footnote|rewordFootnote|duplicate)$/.test(
			name
		)
	);
	const staged = all
		.filter( isPublicEdit )
		.map( ( { before, after } ) =>
			Math.max( before.length, after.length )
		);
	expect( staged.reduce( ( a, b ) => a + b, 0 ) ).toBeLessThanOrEqual(
		isSimple ? made.length : Infinity
	);
	// Only work that waits on a block keeps an edit from being staged.
	expect( [
		undefined,
		...( /"(release|publishAt)"/.test( saved.markup )
			? [ 'waiting' ]
			: [] ),
	] ).toEqual(
		expect.arrayContaining( all.map( ( { obstacle } ) => obstacle ) )
	);
} );
