/**
 * Decides whether a plugin can be made, and derives its names. Both ways of making one come through here.
 */
const { existsSync, readdirSync, statSync } = require( 'node:fs' );

// WordPress and Draft Blocks own these stores and routes, and PHP allows no namespace called `Namespace`.
const TAKEN = [ 'core', 'wp', 'draft-blocks', 'namespace' ];

/**
 * Says why a plugin cannot be made.
 *
 * @param {string} slug         The plugin's name.
 * @param {string} folder       Where it would go.
 * @param {string} [textdomain] Its text domain, if that is not the name.
 * @return {string | undefined} Nothing if it can be made.
 */
function findObstacle( slug, folder, textdomain = slug ) {
	if ( ! /^[a-z][a-z\d]*(-[a-z\d]+)*$/.test( slug ) || slug.length > 50 ) {
		return `"${ slug }" cannot name a plugin. Use up to 50 lowercase letters, digits and single hyphens, starting with a letter, as in "my-extension".`;
	}
	if ( TAKEN.includes( slug ) ) {
		return `The name "${ slug }" is taken. Choose another.`;
	}
	if ( ! /^[\w-]+$/.test( textdomain ) ) {
		return `"${ textdomain }" cannot be a text domain. Use letters, digits, hyphens and underscores.`;
	}
	if (
		existsSync( folder ) &&
		( ! statSync( folder ).isDirectory() || readdirSync( folder ).length )
	) {
		return `${ folder } exists and is not an empty folder. Choose another name.`;
	}
}

/**
 * Spells a plugin's name for code. No two slugs share a PHP namespace, although PHP ignores its case.
 *
 * @param {string} slug Such as `my-extension`.
 * @return {{ phpNamespace: string, camelCase: string }} `My_Extension` and `myExtension`.
 */
function namesOf( slug ) {
	const words = slug
		.split( '-' )
		.map( ( word ) => word.charAt( 0 ).toUpperCase() + word.slice( 1 ) );
	return {
		phpNamespace: words.join( '_' ),
		camelCase: slug.charAt( 0 ) + words.join( '' ).slice( 1 ),
	};
}

module.exports = { findObstacle, namesOf };
