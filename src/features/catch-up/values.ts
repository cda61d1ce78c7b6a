/**
 * Keeps the list of staged values current, and the editor's own fields in step with their releases.
 */
import { getRoute } from '../../editor/items';
import type { Registry } from '../../editor/stores';
import type { Address } from '../../editor/unsaved';
import { isSame, readPath } from '../../model/values';
import { store } from '../../store/handle';
import type { Value } from '../../store/values';
import { refreshReleases } from '../releases/requests';
import { fetchValues } from '../values/requests';
import { refetch, selectCore } from './entities';
import { tellValues } from './tell';

/** The values that the fields were last in step with, by route. */
const seen = new Map< string, Value[] >();

const keyOf = ( { release, id, isLive }: Value ) =>
	[ release, id, isLive ].join();

const without = ( values: Value[], others: Value[] ) =>
	values.filter(
		( value ) => ! others.map( keyOf ).includes( keyOf( value ) )
	);

/** @return The values whose fields now show something else. */
async function follow( registry: Registry, address: Address, all: Value[] ) {
	const route = getRoute( address );
	const values = all.filter( ( value ) => value.route === route );
	const before = seen.get( route ) ?? [];
	// A post's status is followed with its content.
	const news = [
		...without( values, before ),
		...without( before, values ),
	].filter( ( { path } ) => path[ 0 ] !== 'status' );
	const read = () => selectCore( registry ).getRawEntityRecord( ...address );
	// Reading a record makes core fetch it, and an author may not fetch the site's settings or Styles.
	const old = news.length ? read() : undefined;
	const fields = news.flatMap( ( { path } ) => path[ 0 ] ?? [] );

	if ( ! old || ( await refetch( registry, address, fields ) ) ) {
		seen.set( route, values );
	}
	return news.filter(
		( { path } ) =>
			! isSame( readPath( old, path ), readPath( read(), path ) )
	);
}

export async function catchUpOnValues( registry: Registry, open: Address[] ) {
	const listed = registry.select( store ).getValues();
	const values = await fetchValues( open.map( getRoute ) );
	// A list that was fetched after staging or dropping a value is newer.
	const isCurrent = listed === registry.select( store ).getValues();
	if ( isCurrent && ! isSame( listed, values ) ) {
		void registry.dispatch( store ).receiveValues( values );
		await refreshReleases();
	}
	const changed = await Promise.all(
		open.map( ( address ) => follow( registry, address, values ) )
	);
	tellValues( registry, changed.flat() );
}
