import { DRAFT, group, p } from '../../../../tests/editor';
import { fromMarkup, toMarkup } from '../../../editor/markup';
import { flatten } from '../../../model/blocks';
import { reuseBlocks } from '../reuse';

// For each new block, the position of the shown block whose client ID it takes, in document order.
test.each( [
	[ 'a block that leaves', p( 'A' ) + p( 'B' ), p( 'B' ), [ 1 ] ],
	[ 'a block that comes', p( 'A' ), p( 'B' ) + p( 'A' ), [ -1, 0 ] ],
	[ 'a draft that goes live', p( 'A', DRAFT ), p( 'A' ), [ 0 ] ],
	[
		'two versions that change places',
		p( '40' ) + p( '29', DRAFT ),
		p( '29' ) + p( '40', DRAFT ),
		[ 1, 0 ],
	],
	[ 'twins', p( 'A' ) + p( 'A' ), p( 'A' ).repeat( 3 ), [ 0, 1, -1 ] ],
	[
		'a group whose inside changes',
		group( p( '40' ) + p( '29', DRAFT ) + p( 'Typing' ) ),
		group( p( '29' ) + p( 'Typing' ) ),
		[ 0, 2, 3 ],
	],
] )( 'client IDs stay through %s', ( _, before, after, positions ) => {
	const shown = fromMarkup( before );
	const ids = flatten( shown ).map( ( { clientId } ) => clientId );
	const result = reuseBlocks( fromMarkup( after ), shown );

	expect( toMarkup( result ) ).toBe( toMarkup( fromMarkup( after ) ) );
	expect(
		flatten( result ).map( ( { clientId } ) => ids.indexOf( clientId ) )
	).toEqual( positions );
} );
