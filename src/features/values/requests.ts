/**
 * Compares, stages and drops values. Each function rejects with the server's error.
 */
import apiFetch from '@wordpress/api-fetch';
import { dispatch, resolveSelect, select } from '@wordpress/data';
import { addQueryArgs } from '@wordpress/url';
import { getRoute, readThemeStyles, selectCore } from '../../editor/items';
import { selectPost } from '../../editor/stores';
import type { Address } from '../../editor/unsaved';
import { withPath, type Fields } from '../../model/values';
import { store } from '../../store/handle';
import type { Value } from '../../store/values';
import { getReleasePath } from '../releases/requests';

const PATH = '/draft-blocks/v1/values';

const STYLES = [ 'styles', 'settings' ];

export type Setting = Pick< Value, 'path' | 'value' >;

export interface Comparison {
	values: Value[];
	/** What differs too, but cannot be staged. A name is a field's, or `meta.KEY`. */
	refused: { name: string; label: string; message: string }[];
}

export const compareValues = ( route: string, values: Fields ) =>
	apiFetch< Comparison >( {
		path: `${ PATH }/compare`,
		method: 'POST',
		data: { route, values },
	} );

/** Fetches some fields of a post, the site or Styles as they are stored now. */
export const fetchFields = ( route: string, names: string[] ) =>
	apiFetch< Fields >( {
		path: addQueryArgs( route, { context: 'edit', _fields: names.join() } ),
	} );

/** Gives fields with some values set in them. */
export function withValues( fields: Fields, values: Setting[] ): Fields {
	const theme = readThemeStyles();

	return values.reduce( ( result, { path, value } ) => {
		// Null clears a field, but Styles leave out what they do not set.
		const none = STYLES.includes( path[ 0 ] ?? '' ) ? undefined : null;
		return withPath( result, path, value ?? none, theme ) as Fields;
	}, fields );
}

/** Stages values of one route, in place of those that the release has at the same paths. */
export async function stageValues(
	release: string,
	route: string,
	values: Setting[]
): Promise< Value[] > {
	const isStyles = values.some( ( { path } ) =>
		STYLES.includes( path[ 0 ] ?? '' )
	);
	// The server takes Styles whole, and stages what differs from the live ones.
	const [ live = {} ] = isStyles
		? await Promise.all( [
				fetchFields( route, STYLES ),
				selectCore(
					resolveSelect
				).__experimentalGetCurrentThemeBaseGlobalStyles(),
			] )
		: [];

	return apiFetch( {
		path: `${ getReleasePath( release ) }/values`,
		method: 'POST',
		data: { route, values: withValues( live, values ) },
	} );
}

export const dropValue = ( release: string, id: string ) =>
	apiFetch( {
		path: `${ getReleasePath( release ) }/values/${ id }`,
		method: 'DELETE',
	} );

/** Fetches the values that any release has for these routes. */
export const fetchValues = ( routes: string[] ) =>
	apiFetch< Value[] >( { path: addQueryArgs( PATH, { route: routes } ) } );

/** Lists what can have values among the things that are open: the post, the site and Styles. */
export function listOpen(): Address[] {
	const core = selectCore();
	const post = selectPost( select );
	const type = post?.getCurrentPostType();
	const id = Number( post?.getCurrentPostId() );
	// A template's id is no number, and it has no values.
	const posts: Address[] = type && id ? [ [ 'postType', type, id ] ] : [];
	const stylesId = core.__experimentalGetCurrentGlobalStylesId();
	const styles: Address[] = stylesId
		? [ [ 'root', 'globalStyles', stylesId ] ]
		: [];
	const site = [ 'root', 'site', undefined ] as unknown as Address;

	return [ ...posts, site, ...styles ].filter( ( [ kind, name ] ) =>
		core.getEntityConfig( kind, name )
	);
}

/** Brings the store's list up to date. If that fails, the next look for news does it. */
export async function refreshValues(): Promise< void > {
	await fetchValues( listOpen().map( getRoute ) ).then(
		dispatch( store ).receiveValues,
		() => {}
	);
}
