/**
 * Pure work on a post's fields, the site's settings and Styles, by the paths that the server names values with.
 *
 * In a list of presets, such as a palette, a key is an item's slug. Styles store no such list until it is edited, and the
 * editor then writes all of it. So the functions take the theme's styles as `defaults`, for a list that is missing.
 */

export type Fields = Record< string, unknown >;

/** The editor sends each of these whole, however little of it was edited. */
export const NESTED_FIELDS = [ 'meta', 'styles', 'settings' ];

export const isSame = ( a: unknown, b: unknown ) =>
	JSON.stringify( a ) === JSON.stringify( b );

export const pick = ( fields: Fields, names: string[] ): Fields =>
	Object.fromEntries(
		Object.entries( fields ).filter( ( [ name ] ) =>
			names.includes( name )
		)
	);

const isObject = ( node: unknown ): node is Fields =>
	!! node && typeof node === 'object' && ! Array.isArray( node );

const isPresets = ( node: unknown ): node is { slug: string }[] =>
	Array.isArray( node ) &&
	node.length > 0 &&
	node.every( ( item ) => typeof item?.slug === 'string' );

function readChildren( node: unknown ): Map< string, unknown > {
	return new Map< string, unknown >(
		isPresets( node )
			? node.map( ( item ) => [ item.slug, item ] )
			: Object.entries( isObject( node ) ? node : {} )
	);
}

function writeChildren( children: Map< string, unknown >, isList: boolean ) {
	const kept = [ ...children ].filter(
		( [ , child ] ) => child !== undefined
	);

	return isList
		? kept.map( ( [ , child ] ) => child )
		: Object.fromEntries( kept );
}

export const readPath = ( node: unknown, path: string[] ): unknown =>
	path.reduce( ( parent, key ) => readChildren( parent ).get( key ), node );

/** Gives a copy with another value at a path. `undefined` removes it. */
export function withPath(
	node: unknown,
	[ key, ...rest ]: string[],
	value: unknown,
	defaults?: unknown
): unknown {
	if ( key === undefined ) {
		return value;
	}
	const parent = node ?? ( isPresets( defaults ) ? defaults : undefined );
	const children = readChildren( parent );
	const child = withPath(
		children.get( key ),
		rest,
		value,
		readPath( defaults, [ key ] )
	);

	return writeChildren(
		children.set( key, child ),
		isPresets( parent ) || Object( child ).slug === key
	);
}

/**
 * Carries an edit over to what is stored now: whatever the edit left alone follows `present`.
 *
 * @param base What the edit was made to.
 */
function rebase(
	base: unknown,
	edited: unknown,
	present: unknown,
	defaults?: unknown
): unknown {
	if ( isSame( base, edited ) ) {
		return present;
	}
	const isList = isPresets( edited );
	const hasChildren = isList || isObject( edited ?? base );
	if ( ! hasChildren || isSame( base, present ) ) {
		return edited;
	}
	const fallback = isList ? defaults : undefined;
	const before = readChildren( base ?? fallback );
	const mine = readChildren( edited );
	const theirs = readChildren( present ?? fallback );
	const children = new Map(
		[ ...mine.keys(), ...theirs.keys() ].map( ( key ) => [
			key,
			rebase(
				before.get( key ),
				mine.get( key ),
				theirs.get( key ),
				readPath( defaults, [ key ] )
			),
		] )
	);

	return writeChildren( children, isList );
}

/** Gives the nested fields among some edits, carried over to what is stored now. */
export function rebaseEdits(
	base: Fields,
	edits: Fields,
	present: Fields,
	defaults: Fields
): Fields {
	const rebaseAt = ( ...path: string[] ) =>
		rebase(
			readPath( base, path ),
			readPath( edits, path ),
			readPath( present, path ),
			readPath( defaults, path )
		);
	// A key that is left out of the meta is not removed. Footnotes belong to the content, and stay with it.
	const rebaseMeta = () =>
		Object.fromEntries(
			[ ...readChildren( edits.meta ) ].map( ( [ key, value ] ) => [
				key,
				key === 'footnotes' ? value : rebaseAt( 'meta', key ),
			] )
		);

	return Object.fromEntries(
		NESTED_FIELDS.filter(
			( name ) => name in edits && name in present
		).map( ( name ) => [
			name,
			name === 'meta' ? rebaseMeta() : rebaseAt( name ),
		] )
	);
}
