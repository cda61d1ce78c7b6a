/**
 * Finds the typos that `mendMarks()` cannot mend for certain. The rule is that of includes/content/damage.php: where there
 * is a draft, every block is closed by its own name, and whatever looks like a mark is one.
 */
import { isDraft } from '../../model/fields';
import { mendDelimiters, readObject, TYPED_MARK } from '../draft/mend-marks';

const DELIMITER =
	/<!--\s+(\/?)wp:(?:core\/)?([a-z][a-z\d_-]*(?:\/[a-z][a-z\d_-]*)?)\s+(\{[^]*?\}\s+)?(\/?)-->/g;
const UNREAD = /<!?-+\s*\/?\s*wp:|<!--\s*\/[^<>\s]*\s*-->|-\s+\/?wp:\S+\s/;
const FALSE_VALUES: unknown[] = [ false, 'false', 0, '0', '', null ];

// The mark's name, in any case, with a slip in any two neighbouring letters.
const NAME = 'isBlockDraft';
const NEARLY_THE_NAME = new RegExp(
	`^(${ [ ...NAME ]
		.map(
			( _, i ) => `${ NAME.slice( 0, i ) }.{0,3}${ NAME.slice( i + 2 ) }`
		)
		.join( '|' ) })$`,
	'is'
);

function hasMistypedMark( json: string ): boolean {
	const attributes = readObject( json );
	return attributes
		? ! isDraft( { ...attributes } ) &&
				Object.entries( attributes ).some(
					( [ name, value ] ) =>
						NEARLY_THE_NAME.test( name ) &&
						! FALSE_VALUES.includes( value )
				)
		: TYPED_MARK.test( json );
}

/** Finds a mark in what was meant as a delimiter and is none. Text may quote a delimiter, with its `<` escaped. */
function findTypedMark( text: string ): number | undefined {
	for ( const { 0: run, index } of text.matchAll( /[^<]+/g ) ) {
		const at = run.search( TYPED_MARK );
		const [ before, after ] = [ run.slice( 0, at ), run.slice( at ) ];
		const isOpened = /(?:-\s*|^!.{0,12}?)wp:/s.test( before );
		const isClosed = /\{\s*"/.test( run ) && /\}\s*\/?-->/.test( after );
		const isDelimiter = isOpened || isClosed;
		if ( at >= 0 && isDelimiter && ! before.includes( '&lt;' ) ) {
			return index + at;
		}
	}
	return undefined;
}

function findDamage( markup: string, hadDrafts: boolean ): number | undefined {
	const open: { name?: string; index: number }[] = [];
	let hasMark = hadDrafts;
	let unread: number | undefined;
	let unpaired: number | undefined;
	let at = 0;

	// The added block stands for the end, so that the text before it is looked at too.
	for ( const match of `${ markup }<!-- wp:end /-->`.matchAll( DELIMITER ) ) {
		const [ whole, isCloser, name, json = '', isVoid ] = match;
		const { index } = match;
		const text = markup.slice( at, index );
		const typed = findTypedMark( text );
		if ( typed !== undefined || hasMistypedMark( json ) ) {
			return typed === undefined ? index : at + typed;
		}
		if ( unpaired === undefined && UNREAD.test( text ) ) {
			unread ??= at + text.search( UNREAD );
		}
		at = index + whole.length;
		hasMark ||= json.includes( NAME );

		if ( json.includes( '<!--' ) && ! readObject( json ) ) {
			unpaired ??= index;
		} else if ( isCloser && ! isVoid ) {
			const opener = open.pop();
			if ( opener?.name !== name ) {
				const isOfParent = open.some( ( each ) => each.name === name );
				unpaired ??= isOfParent ? opener?.index : index;
			}
		} else if ( ! isVoid ) {
			open.push( { name, index } );
		}
	}
	unpaired ??= open.pop()?.index;

	return hasMark && unpaired !== undefined
		? ( unread ?? unpaired )
		: undefined;
}

/**
 * @param typed What the code editor holds.
 * @param saved The post's saved content. With its opener deleted, its only draft leaves no mark behind.
 */
export function findDamagedLine( typed: string, saved = '' ) {
	const markup = mendDelimiters( typed );
	const offset = findDamage( markup, saved.includes( `"${ NAME }":true` ) );

	return offset === undefined
		? undefined
		: markup.slice( 0, offset ).split( '\n' ).length;
}
