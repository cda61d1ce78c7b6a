import { toBatches, toQuery, toRequest } from '../requests';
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

test( 'each post or widget gets one batch, which goes down its content', () => {
	const drafts = [
		entry( { id: 'b', post: 1, position: 2 } ),
		entry( { id: 'c', post: null, widget: 'block-1', position: 0 } ),
		entry( { id: 'a', post: 1, position: 1 } ),
	];

	expect(
		toBatches( drafts ).map( ( batch ) => batch.map( ( { id } ) => id ) )
	).toEqual( [ [ 'a', 'b' ], [ 'c' ] ] );
} );

const date = ( year: number ) => `${ year }-01-01T00:00:00Z`;
const time = ( year: number ) => Date.parse( date( year ) ) / 1000;
const CHANGE = { state: 'staged', liveStatus: 'unchanged' };
const SALE = { start: time( 2040 ), end: time( 2041 ) };

test.each( [
	[
		'a draft',
		{},
		SALE,
		{ publishAt: date( 2040 ), unpublishAt: date( 2041 ) },
	],
	[
		'a change brings its original back',
		CHANGE,
		SALE,
		{ publishAt: date( 2040 ), unpublishAt: null, revertAt: date( 2041 ) },
	],
	[
		'a change keeps showing neither',
		{ ...CHANGE, unpublishAt: date( 2039 ) },
		{ end: time( 2041 ) },
		{ unpublishAt: date( 2041 ), revertAt: null },
	],
	[
		'a change keeps its end for the other outcome',
		{ ...CHANGE, revertAt: date( 2039 ) },
		{ showsNeither: true },
		{ unpublishAt: date( 2039 ), revertAt: null },
	],
	[
		'a change keeps an end that was not edited',
		{ ...CHANGE, revertAt: date( 2041 ) },
		{ start: null },
		{ publishAt: null },
	],
	[
		'a removal',
		{ state: 'removal' },
		SALE,
		{ unpublishAt: date( 2040 ), revertAt: date( 2041 ) },
	],
	[
		'a live block among drafts gets only its end',
		{ state: 'ending' },
		SALE,
		{ unpublishAt: date( 2041 ) },
	],
	[
		'a live block loses its comeback with its end',
		{ state: 'ending', unpublishAt: date( 2040 ), revertAt: date( 2041 ) },
		{ end: null },
		{ unpublishAt: null, revertAt: null },
	],
] )( 'rescheduling: %s', ( _, fields, edits, data ) => {
	expect(
		toRequest( [ entry( fields ) ], { kind: 'reschedule', edits } ).data
			.changes
	).toStrictEqual( [ { id: 'x', action: 'reschedule', ...data } ] );
} );
