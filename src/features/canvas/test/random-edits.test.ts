/**
 * Makes seeded random edits to the blocks in sight, and checks what becomes of those that are not.
 */
import { switchToBlockType } from '@wordpress/blocks';
import {
	DRAFT,
	actions,
	caret,
	edit,
	fields,
	group,
	h,
	idOf,
	openPost,
	outline,
	p,
	press,
	selectBlocks,
	store,
	undo,
} from '../../../../tests/editor';
import { chooseView, inSight, said } from './page';

function makeRandom( seed: number ) {
	let state = seed * 7919;
	return ( count: number ) => {
		state = ( state * 48271 ) % 2147483647;
		return Math.floor( ( state / 2147483647 ) * count );
	};
}

const live = ( n: number ) => fields( { id: `a${ n }` } );
const change = ( n: number ) => ( {
	...DRAFT,
	...fields( { id: `b${ n }`, replaces: `a${ n }` } ),
} );
const pair = ( n: number, tag = p ) =>
	tag( `Old${ n }`, live( n ) ) + tag( `New${ n }`, change( n ) );
const PARTS = [
	( n ) => p( `Text${ n }` ),
	( n ) => p( `Soon${ n }`, DRAFT ),
	( n ) => pair( n ),
	( n ) => pair( n, h ),
	( n ) => group( pair( n ) + p( `Text${ n }` ) ),
];

const selected = () => store.getSelectedBlockClientIds();
const root = () => store.getBlockRootClientId( selected()[ 0 ] );
const key =
	( name: string, place: ( text: string ) => string ) =>
	async ( text: string ) => {
		await caret( place( text ) );
		await press( name );
	};
const EDITS = [
	() => edit( () => actions.moveBlocksUp( selected(), root() ) ),
	() => edit( () => actions.moveBlocksDown( selected(), root() ) ),
	( _, random ) =>
		edit( () =>
			actions.moveBlocksToPosition( selected(), root(), '', random( 5 ) )
		),
	() => edit( () => actions.removeBlocks( selected() ) ),
	() => edit( () => actions.duplicateBlocks( selected() ) ),
	() =>
		edit( () =>
			actions.replaceBlocks(
				selected(),
				switchToBlockType(
					store.getBlocksByClientId( selected() ),
					'core/group'
				)
			)
		),
	key( 'Enter', ( text ) => `|${ text }` ),
	key( 'Enter', ( text ) => `${ text }|` ),
	key( 'Backspace', ( text ) => `|${ text }` ),
	key( 'Delete', ( text ) => `${ text }|` ),
];

// Set SEEDS to try more.
const SEEDS = Array.from(
	{ length: Number( process.env.SEEDS ?? 15 ) },
	( _, index ) => index + 1
);

it.each( SEEDS )(
	'edit %i loses and separates nothing without a word',
	async ( seed ) => {
		const random = makeRandom( seed );
		const choose = ( list ) => list[ random( list.length ) ];
		await openPost(
			[ 1, 2, 3, 4 ].map( ( n ) => choose( PARTS )( n ) ).join( '' ) +
				p( 'End' )
		);
		await chooseView( choose( [ 'changes', 'live' ] ) );
		const before = outline();
		const shown = inSight().split( ' ' );
		const hidden = ( before.match( /(Old|New|Soon)\d/g ) ?? [] ).filter(
			( text ) => ! shown.includes( text )
		);
		const [ first, other ] = [ choose( shown ), choose( shown ) ];
		const [ own, others ] = [ first, other ].map( ( text ) =>
			store.getBlockRootClientId( idOf( text ) )
		);

		await selectBlocks(
			first,
			own === others && random( 2 ) ? other : first
		);
		await choose( EDITS )( first, random );

		const after = outline();
		const isIntact = ( text: string ) => {
			const n = text.at( -1 );
			return (
				new RegExp(
					text.startsWith( 'Soon' )
						? `\\*p:${ text }(?!\\w)`
						: `(#a${ n }|>a${ n })[:(]\\S* \\*?\\w+#[ab]${ n }`
				).test( after ) &&
				new RegExp( `:${ text }(?!\\w)` ).test( after )
			);
		};
		const harmed = said()
			? []
			: hidden.filter( ( text ) => ! isIntact( text ) );
		expect( { before, after, harmed } ).toEqual( {
			before,
			after,
			harmed: [],
		} );
		if ( after !== before ) {
			await undo();
		}
		expect( outline() ).toBe( before );
	}
);
