/**
 * Mends markup that has a draft before core parses it. Core drops attributes that it cannot read, the mark among them, and
 * the next save would publish the block. Such markup comes from the code editor, a paste, Custom HTML or a pattern.
 */

// In any case, with any quotes or none.
const MARK = /isBlockDraft[^\s\w\\:]?\s*:\s*[^\s\w\\]?(true|1)\b/i;
// One slip leaves one half of the name whole. `TYPED_MARK` in includes/content/damage.php looks for the same.
export const TYPED_MARK =
	/(isblo|kdraft)\w*(?!\w|[^\w<>]{0,8}(false|null|0)\b)/i;
const SPELLED_MARK = /"isBlockDraft"\s*:\s*(true|"true")/gi;
// What was meant as an opener, and a delimiter as core reads it.
const TYPED_OPENER =
	/<!?-+\s*wp:([\w-]+(?:\/[\w-]+)?)\s*(\{(?:(?!<!--)[^])*?\}|[^<>]*?)\s*(\/?)-->/g;
const TYPED_CLOSER = /<!?-+\s*\/wp:([\w/-]*\w)\s*-+>/g;
const DELIMITER =
	/<!--\s+(\/?)wp:(?:core\/)?([\w/-]+)\s+(?:\{[^]*?\}\s+)?(\/?)-->/g;
const LAST_COMMA = /("(?:[^"\\]|\\.)*")|,\s*(?=[}\]])/g;

export function readObject( json: string ): object | undefined {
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
		...( TYPED_MARK.test( json ) && { isBlockDraft: true } ),
	} ).replaceAll( '--', '\\u002d\\u002d' );
}

// A live block's opener is mended too, as core would read on into the draft's.
function mendOpener( typed: string, name: string, json: string, end: string ) {
	const sound = readObject( json )
		? json.replace( SPELLED_MARK, '"isBlockDraft":true' )
		: mendJson( json );

	return json.startsWith( '{' ) || MARK.test( json )
		? `<!-- wp:${ name } ${ sound } ${ end }-->`
		: typed;
}

/**
 * Pairs delimiters by their names. Core ignores a closer's name, makes one Classic block of all that follows a closer
 * with no opener, and moves a block that is not closed out of a parent that is not closed either.
 */
function balance( markup: string ): string {
	const open: string[] = [];
	const pairing = [ ...markup.matchAll( DELIMITER ) ].filter(
		( [ , , , isVoid ] ) => ! isVoid
	);
	// Unless there are closers to spare, one with an unknown name is only misspelt.
	const hasSpare =
		pairing.filter( ( [ , isCloser ] ) => isCloser ).length * 2 >
		pairing.length;
	const close = ( depth: number ) =>
		'<!-- /wp:group -->'.repeat( open.splice( depth ).length );
	const paired = markup.replace(
		DELIMITER,
		( text, isCloser, name, isVoid ) => {
			if ( isVoid ) {
				return text;
			}
			if ( ! isCloser ) {
				open.push( name );
				return text;
			}
			if ( ! open.includes( name ) ) {
				return ! hasSpare && open.pop() ? text : '';
			}
			const inner = close( open.lastIndexOf( name ) + 1 );
			open.pop();
			return inner + text;
		}
	);
	return paired + close( 0 );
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

/** Mends the delimiters whose meaning is certain. */
export const mendDelimiters = ( markup: string ) =>
	hasMark( markup )
		? markup
				.replace( TYPED_OPENER, mendOpener )
				.replace( TYPED_CLOSER, '<!-- /wp:$1 -->' )
		: markup;

export const mendMarks = ( markup: string ) =>
	hasMark( markup ) ? balance( mendDelimiters( markup ) ) : markup;
