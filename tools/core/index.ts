/**
 * Finds WordPress core: a folder named in the environment, else the cache, else Debian, else wordpress.org.
 */
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { CACHE, temporaryFolder } from '../lib/paths';
import { messageOf } from '../lib/processes';
import { fetchFromDebian } from './debian';
import { fetchRelease } from './official';

interface Release {
	variable: string;
	suite: string;
	zip: string;
	/** What the version number must look like: a Debian suite moves on with time. */
	pattern: RegExp;
}

const RELEASES: Record< string, Release > = {
	current: {
		variable: 'WP_CORE_DIR',
		suite: 'sid',
		zip: 'https://wordpress.org/latest.zip',
		pattern: /^\d/,
	},
	'6.8': {
		variable: 'WP_CORE_DIR_6_8',
		suite: 'trixie',
		zip: 'https://wordpress.org/wordpress-6.8.3.zip',
		pattern: /^6\.8\b/,
	},
};

/**
 * Reads the version of the WordPress in a folder; an empty string if there is none.
 *
 * @param folder The folder.
 */
export function versionOf( folder: string ): string {
	const file = path.join( folder, 'wp-includes/version.php' );
	const source = existsSync( file ) ? readFileSync( file, 'utf8' ) : '';
	return /^\$wp_version = '(.+)';/m.exec( source )?.[ 1 ] ?? '';
}

async function download( release: Release, cached: string ) {
	const sources = {
		"Debian's packages": ( to: string ) =>
			fetchFromDebian( release.suite, to ),
		'wordpress.org': ( to: string ) => fetchRelease( release.zip, to ),
	};
	const failures = [];
	mkdirSync( CACHE, { recursive: true } );
	for ( const [ name, fetchTo ] of Object.entries( sources ) ) {
		console.log( `Fetching WordPress from ${ name }…` );
		const fresh = path.join( temporaryFolder( 'partial', CACHE ), 'core' );
		try {
			await fetchTo( fresh );
			if ( ! release.pattern.test( versionOf( fresh ) ) ) {
				throw new Error( `it has version "${ versionOf( fresh ) }"` );
			}
			// One rename, so that no other run ever sees half a copy.
			renameSync( fresh, cached );
		} catch ( error ) {
			failures.push( `- ${ name }: ${ messageOf( error ) }` );
		}
		// Ours, or that of a run that finished first.
		if ( versionOf( cached ) ) {
			return;
		}
	}
	throw new Error(
		`Could not get WordPress. Unpack it yourself and name the folder in ${ release.variable }.\n${ failures.join( '\n' ) }`
	);
}

/**
 * Resolves to a folder with WordPress in it, which callers must not change.
 *
 * @param name `current` or `6.8`.
 */
export async function findCore( name = 'current' ): Promise< string > {
	const release = RELEASES[ name ];
	if ( ! release ) {
		const names = Object.keys( RELEASES ).join( ' or ' );
		throw new Error( `--wp must be ${ names }, not "${ name }".` );
	}
	const given = process.env[ release.variable ];
	if ( given ) {
		if ( ! release.pattern.test( versionOf( given ) ) ) {
			throw new Error(
				`${ release.variable } is ${ given }, which does not hold WordPress (${ name }).`
			);
		}
		return path.resolve( given );
	}
	const cached = path.join( CACHE, `wordpress-${ name }` );
	if ( ! versionOf( cached ) ) {
		await download( release, cached );
	}
	return cached;
}
