import { inWorkingOrder, toQuery, toRequest } from '../requests';
import type { Entry } from '../types';

const entry = ( fields: Partial< Entry > ) =>
	( { id: 'x', state: 'draft', ...fields } ) as Entry;

test( 'a view becomes a query, without the filters that have no value yet', () => {
	const query = toQuery( {
		type: 'table',
		search: 'a & b',
		filters: [
			{ field: 'title', operator: 'isAny', value: [ 'page', 'widget' ] },
			{ field: 'block', operator: 'isAny', value: [ 'core/image' ] },
			{ field: 'state', operator: 'isAny', value: undefined },
			{ field: 'post', operator: 'is', value: '7' },
		],
		sort: { field: 'due', direction: 'asc' },
		page: 2,
	} );

	expect( Object.fromEntries( new URLSearchParams( query ) ) ).toEqual( {
		search: 'a & b',
		post: '7',
		type: 'page,widget,core/image',
		orderby: 'due',
		order: 'asc',
		page: '2',
	} );
} );

test( 'publishing goes down the post, and discarding goes up', () => {
	const drafts = [ 1, 2, 0 ].map( ( position ) => entry( { position } ) );
	const order = ( kind: 'publish' | 'discard' ) =>
		inWorkingOrder( drafts, { kind } ).map( ( each ) => each.position );

	expect( order( 'publish' ) ).toEqual( [ 0, 1, 2 ] );
	expect( order( 'discard' ) ).toEqual( [ 2, 1, 0 ] );
} );

test( 'a live block among drafts is given only its end', () => {
	const dates = { publishAt: '2040-01-01T00:00:00Z', unpublishAt: null };
	const data = ( state: Entry[ 'state' ] ) =>
		toRequest( entry( { state } ), { kind: 'reschedule', dates } ).data;

	expect( data( 'draft' ) ).toEqual( dates );
	expect( data( 'ending' ) ).toEqual( { unpublishAt: null } );
} );
