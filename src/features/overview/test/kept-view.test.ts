import { addQueryArgs, getQueryArg } from '@wordpress/url';
import { fromArg, toArg } from '../use-kept-view';

const FIRST = {
	type: 'table',
	filters: [ { field: 'post', operator: 'is', value: '7' } ],
	sort: { field: 'modified', direction: 'desc' },
	page: 1,
	perPage: 20,
};
const read = ( address ) => fromArg( getQueryArg( address, 'drafts' ), FIRST );

test( 'a view comes back from the address', () => {
	const view = {
		...FIRST,
		search: 'it’s 50% & more',
		filters: [
			{
				field: 'block',
				operator: 'isAny',
				value: [ 'core/image', 'a/b' ],
			},
			{ field: 'release', operator: 'is', value: 'abc' },
		],
		sort: { field: 'due', direction: 'asc' },
		page: 3,
		perPage: 50,
	};

	expect(
		read( addQueryArgs( '/?page=x', { drafts: toArg( view ) } ) )
	).toEqual( view );
} );

test( 'what cannot be read is left out', () => {
	expect(
		read(
			'/?drafts[search][a]=1&drafts[page]=-2&drafts[perPage]=999&drafts[sort]=x'
		)
	).toEqual( { ...FIRST, search: '', filters: [] } );
} );
