import { BlockToolbar } from '@wordpress/block-editor';
import {
	LINKED,
	click,
	column,
	columns,
	edit,
	group,
	h,
	idOf,
	openPost,
	outline,
	p,
	selectBlocks,
	show,
	undo,
} from '../../../../tests/editor';
import { getAbilities } from '../../staging/abilities';
import { publishBlocks } from '../../staging/publish';
import { CHANGE, inSight, registry, said } from './page';

const pattern = ( inner: string, more = {} ) =>
	group( inner, { metadata: { patternName: 'shop/prices' }, ...more } );
const LOCK = { lock: { remove: true } };

async function openStatusMenu( text: string ) {
	await selectBlocks( text );
	await show( <BlockToolbar /> );
	await edit( () =>
		document.querySelector( '[aria-label^="Status"]' ).click()
	);
}

async function choose( text: string, action: string ) {
	await openStatusMenu( text );
	await click( action );
	await show();
}

// WordPress 6.8 has no content-only patterns, so there these blocks have the usual controls.
const itInPattern = process.env.WP_RELEASE === '6.8' ? it.skip : it;

itInPattern(
	'stages, discards and publishes a change to a heading without entering its pattern',
	async () => {
		await openPost( pattern( columns( column( h( '40' ) ) ) ) );
		const live = outline();
		await choose( '40', 'Draft a change' );
		expect( outline() ).toBe(
			'group(columns(column(heading#new:40 *heading#new>new:40)))'
		);
		expect( inSight() ).toBe( '40' );
		await undo();
		expect( outline() ).toBe( live );

		await openPost( pattern( h( '40', LINKED ) + h( '29', CHANGE ) ) );
		await choose( '29', 'Discard' );
		expect( outline() ).toBe( 'group(heading:40)' );
		await undo();
		await choose( '29', 'Publish change' );
		expect( outline() ).toBe( 'group(heading#a:29)' );
	}
);

itInPattern.each( [
	[ 'Publish: Column', 'group(columns(column#a(heading:29)))' ],
	[ 'Discard: Column', 'group(columns(column(heading:40)))' ],
] )(
	'offers "%s" from a block inside the column',
	async ( action, expected ) => {
		await openPost(
			pattern(
				columns(
					column( h( '40' ), LINKED ) + column( h( '29' ), CHANGE )
				)
			)
		);
		await choose( '29', action );
		expect( outline() ).toBe( expected );
	}
);

describe.each( [
	[
		'its own lock in a pattern',
		pattern,
		LOCK,
		/Heading “40” is locked\..*Unlock/,
	],
	[ 'its own lock', group, LOCK, /Heading “40” is locked\. Choose “Unlock”/ ],
	[
		'a lock on its parent',
		( inner ) =>
			pattern(
				group( inner, {
					templateLock: 'all',
					metadata: { name: 'Prices' },
				} )
			),
		{},
		/Heading “40” is inside Group “Prices”, which locks its blocks\. Unlock/,
	],
	[
		'a content-only lock on its pattern',
		( inner ) => pattern( inner, { templateLock: 'contentOnly' } ),
		{},
		/Heading “40” is inside Group, which locks/,
	],
] )( 'a heading with %s', ( _, wrap, lock, message ) => {
	it( 'is not replaced by its change', async () => {
		await openPost(
			wrap( h( '40', { ...LINKED, ...lock } ) + h( '29', CHANGE ) )
		);
		const before = outline();
		await edit( () => publishBlocks( registry, [ idOf( '29' ) ] ) );
		expect( outline() ).toBe( before );
		expect( said() ).toMatch( message );
	} );

	it( 'says why no change can be drafted', async () => {
		await openPost( wrap( h( '40', lock ) + p( 'Month' ) ) );
		await selectBlocks( '40' );
		expect(
			getAbilities( registry.select, [ idOf( '40' ) ] ).stagingLock
		).toMatch( message );
	} );
} );
