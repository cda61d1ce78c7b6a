/**
 * The rules for includes/: folders use each other in one direction, and no function is called before it is loaded.
 * Both are declared in includes/load.php.
 */

/** The text of each PHP file, by its path within includes/. */
export type Sources = Record< string, string >;

const COMMENT_OR_STRING =
	/\/\*[^]*?\*\/|\/\/.*|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/g;

const withoutComments = ( php: string ) =>
	php.replace( COMMENT_OR_STRING, ( text ) =>
		text.startsWith( '/' ) ? '' : text
	);

const quoted = ( php = '' ) =>
	[ ...php.matchAll( /'([^']+)'/g ) ].map( ( [ , text = '' ] ) => text );

const folderOf = ( file: string ) => file.match( /^(.+)\// )?.[ 1 ] ?? '';
const folderNamed = ( name: string ) => name.toLowerCase().replace( /_/g, '-' );

/**
 * Finds what breaks the rules.
 *
 * @param sources Every file of includes/.
 * @return One sentence for each fault.
 */
export function findLayerFaults( sources: Sources ): string[] {
	const faults: string[] = [];
	const files = Object.entries( sources ).map(
		( [ file, php ] ) => [ file, withoutComments( php ) ] as const
	);
	const declaration = ( name: string ) =>
		withoutComments( sources[ 'load.php' ] ?? '' ).match(
			new RegExp( `const ${ name } = array\\(\n([^]*?)\n\\);` )
		)?.[ 1 ] ?? '';
	const startupFiles = quoted(
		declaration( 'STARTUP_FILES' ) + declaration( 'HOOK_FILES' )
	);

	// What `load()` brings for each folder.
	const reach = new Map< string, Set< string > >();
	for ( const line of declaration( 'FOLDERS' ).split( '\n' ) ) {
		const [ folder = '', ...used ] = quoted( line );
		for ( const name of used.filter( ( one ) => ! reach.has( one ) ) ) {
			faults.push( `load.php: ${ name } must stand above ${ folder }.` );
		}
		const all = used.flatMap( ( one ) => [
			...( reach.get( one ) ?? [] ),
		] );
		reach.set( folder, new Set( [ folder, ...all ] ) );
	}

	// The file of each function and constant, by `folder/name`.
	const homes = new Map< string, string >();
	for ( const [ file, php ] of files ) {
		for ( const [ , name ] of php.matchAll(
			/^(?:function|const) (\w+)/gm
		) ) {
			homes.set( `${ folderOf( file ) }/${ name }`, file );
		}
	}

	for ( const [ file, php ] of files ) {
		const folder = folderOf( file );
		if ( ! /^([a-z-]+\/)?[a-z-]+\.php$/.test( file ) ) {
			faults.push(
				`${ file }: load() takes names of a-z and dashes only.`
			);
		} else if ( folder && ! reach.has( folder ) ) {
			faults.push( `${ file }: its folder is not in FOLDERS.` );
		} else if (
			! folder &&
			! /^(load|class-.+)\.php$/.test( file ) &&
			! startupFiles.includes( file )
		) {
			faults.push( `${ file }: nothing loads it.` );
		}
		if (
			file !== 'load.php' &&
			/\b(require|include)\w* __DIR__/.test( php )
		) {
			faults.push( `${ file }: use load() in place of require.` );
		}

		const mentions = /(?:DraftBlocks\\+|lazy\( ')([A-Z][a-z]\w*)[\\;]/g;
		for ( const [ , name = '' ] of folder
			? php.matchAll( mentions )
			: [] ) {
			if ( reach.get( folder )?.has( folderNamed( name ) ) === false ) {
				faults.push( `${ file }: ${ folder } may not use ${ name }.` );
			}
		}
		for ( const [ , space = '', name ] of php.matchAll(
			/lazy\( '(\w+)\\(\w+)'/g
		) ) {
			if ( ! homes.has( `${ folderNamed( space ) }/${ name }` ) ) {
				faults.push(
					`${ file }: there is no ${ space }\\${ name }().`
				);
			}
		}

		// Each part is one function, or the code before the first.
		const parts = startupFiles.includes( file )
			? php.replace( /lazy\( '.*?' \)/g, '' ).split( /^function \w+/m )
			: [];
		for ( const part of parts ) {
			const loaded = new Set< string >();
			for ( const [ , loads, space, name ] of part.matchAll(
				/\bload\( '([a-z-]+)' \)|(?:(\w+)\\|(?<![\w$>:]))(\w+(?=\(|' [,)]|',)|[A-Z_]+\b)/g
			) ) {
				reach
					.get( loads ?? '' )
					?.forEach( ( one ) => loaded.add( one ) );
				const home = homes.get(
					`${ space ? folderNamed( space ) : folder }/${ name }`
				);
				if (
					home &&
					folderOf( home ) &&
					! startupFiles.includes( home ) &&
					! loaded.has( folderOf( home ) )
				) {
					faults.push(
						`${ file }: ${ name } is used before load( '${ folderOf( home ) }' ).`
					);
				}
			}
		}
	}
	for ( const file of startupFiles.filter( ( one ) => ! sources[ one ] ) ) {
		faults.push( `load.php: there is no ${ file }.` );
	}
	return [ ...new Set( faults ) ];
}

/**
 * Finds the files that would run if requested by their address. In a file with a namespace, wordpress.org's Plugin
 * Check looks for the guard in the first 50 lines only.
 *
 * @param sources Every file of includes/.
 * @return One sentence for each.
 */
export function findUnguardedFiles( sources: Sources ): string[] {
	const guard = "defined( 'ABSPATH' ) || exit;";
	return Object.entries( sources )
		.filter( ( [ , php ] ) => ! php.split( '\n', 50 ).includes( guard ) )
		.map( ( [ file ] ) => `${ file }: its first 50 lines need ${ guard }` );
}
