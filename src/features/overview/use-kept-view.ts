/**
 * Keeps a table's search, filters, order and page in the address, so that they are there after Back or a reload.
 */
import type { Filter, View } from '@wordpress/dataviews/wp';
import { useCallback, useState } from '@wordpress/element';
import { addQueryArgs, getQueryArg, removeQueryArgs } from '@wordpress/url';

const MAX_PER_PAGE = 100;

const toText = ( value: unknown ) => ( typeof value === 'string' ? value : '' );

function toCount( value: unknown, most = Infinity ): number | undefined {
	const count = Number( toText( value ) );
	return Number.isInteger( count ) && count > 0 && count <= most
		? count
		: undefined;
}

/** Gives the part of a view that is kept. A filter that allows several values has a list. */
export function toArg( { search, filters = [], sort, page, perPage }: View ) {
	return {
		search: search || undefined,
		filters: Object.fromEntries(
			filters.map( ( { field, value } ) => [ field, value ] )
		),
		sort,
		page,
		perPage,
	};
}

/** Reads what `toArg()` gave, or whatever a person has made of it. */
export function fromArg( arg: unknown, first: View ): View {
	const { search, filters, sort, page, perPage } = Object( arg );
	const toFilter = ( [ field, value ]: [ string, unknown ] ): Filter =>
		Array.isArray( value )
			? { field, operator: 'isAny', value: value.map( toText ) }
			: { field, operator: 'is', value: toText( value ) };
	const field = toText( sort?.field );
	const direction = sort?.direction === 'asc' ? 'asc' : 'desc';

	return {
		...first,
		search: toText( search ),
		filters: Object.entries( Object( filters ) ).map( toFilter ),
		sort: field ? { field, direction } : first.sort,
		page: toCount( page ) ?? 1,
		perPage: toCount( perPage, MAX_PER_PAGE ) ?? first.perPage,
	};
}

/**
 * @param name  The table's argument in the address.
 * @param first The view where the address has none.
 */
export function useKeptView( name: string, first: View ) {
	const [ view, setView ] = useState( () => {
		const arg = getQueryArg( window.location.href, name );
		return arg ? fromArg( arg, first ) : first;
	} );
	const keepView = useCallback(
		( next: View ) => {
			const others = removeQueryArgs( window.location.href, name );
			window.history.replaceState(
				null,
				'',
				addQueryArgs( others, { [ name ]: toArg( next ) } )
			);
			setView( next );
		},
		[ name ]
	);

	return [ view, keepView ] as const;
}
