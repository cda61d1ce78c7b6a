/**
 * Mends markup that has a draft before core parses it. Core drops attributes that it cannot read, the mark among them, and
 * the next save would publish the block. Such markup comes from the code editor, a paste, Custom HTML or a pattern.
 */

// With any quotes or none. `TYPED_MARK` in includes/storage/checks.php is the same.
const MARK = /isBlockDraft[^\s\w\\:]?\s*:\s*[^\s\w\\]?(true|1)\b/i;
// What was meant as an opener, and a delimiter as core reads it.
const TYPED_OPENER =
	/<!--\s*wp:([\w-]+(?:\/[\w-]+)?)\s*(\{(?:(?!<!--)[^])*?\}|[^<>]*?)\s*(\/?)-->/g;
const DELIMITER = /<!--\s+(\/?)wp:[\w/-]+\s+(?:\{[^]*?\}\s+)?(\/?)-->/g;
const LAST_COMMA = /("(?:[^"\\]|\\.)*")|,\s*(?=[}\]])/g;

function readObject( json: string ): object | undefined {
	try {
		return Object( JSON.parse( json ) );
	} catch {
		return undefined;
	}
}

// The other attributes are kept if there is only a comma too many, or the last brace is missing.
function mendJson( json: string ): string {
	const read = ( text: string ) =>
		readObject( text.replace( LAST_COMMA, '$1' ) );

	return JSON.stringify( {
		...( read( json ) ?? read( `${ json }}` ) ),
		...( MARK.test( json ) && { isBlockDraft: true } ),
	} ).replaceAll( '--', '\\u002d\\u002d' );
}

// A live block's opener is mended too, as core would read on into the draft's.
function mendOpener( typed: string, name: string, json: string, end: string ) {
	return json.startsWith( '{' ) || MARK.test( json )
		? `<!-- wp:${ name } ${ readObject( json ) ? json : mendJson( json ) } ${ end }-->`
		: typed;
}

/**
 * Pairs delimiters as the server does. Core makes one Classic block of all that follows a closer with no opener, and
 * moves a block that is not closed out of a parent that is not closed either. It ignores a closer's name.
 */
function balance( markup: string ): string {
	let depth = 0;
	const paired = markup.replace( DELIMITER, ( text, isCloser, isVoid ) => {
		if ( isVoid ) {
			return text;
		}
		const isStray = isCloser && ! depth;
		depth = Math.max( 0, depth + ( isCloser ? -1 : 1 ) );
		return isStray ? '' : text;
	} );
	return paired + '<!-- /wp:group -->'.repeat( depth );
}

// Text can mention the mark too. The first test spares most markup the second.
function hasMark( markup: string ): boolean {
	return (
		MARK.test( markup ) &&
		!! markup
			.match( TYPED_OPENER )
			?.some( ( opener ) => MARK.test( opener ) )
	);
}

export function mendMarks( markup: string ): string {
	return hasMark( markup )
		? balance( markup.replace( TYPED_OPENER, mendOpener ) )
		: markup;
}
