/**
 * Writes what a user typed into source files, so that it stays text.
 */

/** @type {( text: string ) => string} */
const oneLine = ( text ) => text.replace( /\s+/g, ' ' ).trim();

/**
 * For the plugin's header. It is a PHP comment, which a star and a slash would end, and WordPress shows it as HTML.
 *
 * @param {string} text Such as the description.
 */
const forHeader = ( text = '' ) =>
	oneLine( text )
		.replaceAll( '<', '&lt;' )
		.replaceAll( '>', '&gt;' )
		.replaceAll( '*/', '*&#47;' );

/**
 * For a place between single quotes, in PHP or TypeScript.
 *
 * @param {string} text Such as the title.
 */
const forQuotes = ( text ) =>
	oneLine( text ).replaceAll( '\\', '\\\\' ).replaceAll( "'", '’' );

module.exports = { forHeader, forQuotes };
