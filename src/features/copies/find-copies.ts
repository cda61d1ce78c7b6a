/**
 * Finds the places outside a draft that hold its text. It knows no particular plugin, so each rule goes by resemblance.
 *
 * Limit: it misses a copy that is reworded, or kept outside the block's attributes.
 */
import { placeBlocks, type Block, type PlacedBlock } from '../../model/blocks';
import { isDraft } from '../../model/fields';

export interface Copy {
	/**
	 * - `text`: a live block holds the text of a draft.
	 * - `label`: a live block has a label for each inner block, and one of those is a draft.
	 */
	kind: 'text' | 'label';
	/** The block to name in the warning. */
	block: Block;
}

export interface BlockTypeFacts {
	/** Whether an attribute holds what people read, and not a setting. */
	isText: ( blockName: string, attribute: string ) => boolean;
	/** The block types whose copies the server hides. */
	hiddenByServer: readonly string[];
}

// A shorter text is found by chance inside others, so it only counts as a whole value.
const MIN_PART_LENGTH = 12;

// Every block may have these, and none of them is shown.
const UNSHOWN = [ 'metadata', 'className', 'style', 'lock' ];

// What is inside each of these is saved to a post of its own.
const OWNERS = [ 'core/block', 'core/template-part', 'core/post-content' ];

const toWords = ( html: string ) =>
	html
		.replace( /<[^>]*>|&#?\w+;/g, '' )
		.replace( /[^\p{L}\p{N}]/gu, '' )
		.toLowerCase();

/** Lists the words of every string in a value. Rich text is an object that gives its HTML as JSON. */
function readStrings( value: unknown ): string[] {
	const strings: string[] = [];
	JSON.stringify( value, ( _, each: unknown ) => {
		if ( typeof each === 'string' ) {
			strings.push( toWords( each ) );
		}
		return each;
	} );
	return strings.filter( Boolean );
}

function readAttributes( block: Block, isWanted: ( name: string ) => boolean ) {
	return Object.entries( block.attributes ).flatMap( ( [ name, value ] ) =>
		isWanted( name ) ? readStrings( value ) : []
	);
}

/** Finds the block itself, or its nearest ancestor, that matches. */
function findClosest(
	placed: PlacedBlock | undefined,
	matches: ( block: Block ) => boolean
): PlacedBlock | undefined {
	return ! placed || matches( placed.block )
		? placed
		: findClosest( placed.parent, matches );
}

const findOwner = ( placed: PlacedBlock ) =>
	findClosest( placed, ( { name } ) => OWNERS.includes( name ) );

function hasLabelOfDraft( { attributes, innerBlocks }: Block ): boolean {
	return innerBlocks.some(
		( child, index ) =>
			isDraft( child.attributes ) &&
			! child.name.startsWith( 'core/' ) &&
			Object.values( attributes ).some(
				( list ) =>
					Array.isArray( list ) &&
					list.length === innerBlocks.length &&
					isLabel( list[ index ] )
			)
	);
}

// Lists of sizes and colors have an item for each column too.
function isLabel( item: unknown ): boolean {
	return typeof item === 'string'
		? /^\p{Lu}|^\p{Lo}|\p{L} \p{L}/u.test( item )
		: Object.entries( Object( item ) ).some(
				( [ key, value ] ) =>
					/^(text|title|label|name|heading|content)$/i.test( key ) &&
					readStrings( value ).length > 0
			);
}

/**
 * Lists the copies, one for each block at most.
 *
 * @param blocks The editor's blocks, with the content of synced patterns and template parts.
 */
export function findCopies( blocks: Block[], facts: BlockTypeFacts ): Copy[] {
	const textOf = ( { block }: PlacedBlock ) =>
		readAttributes( block, ( name ) => facts.isText( block.name, name ) );
	const isHidden = ( placed: PlacedBlock ) =>
		findClosest( placed, ( block ) => isDraft( block.attributes ) );
	const all = placeBlocks( blocks );
	const drafts = all.filter( isHidden );
	const live = all.filter( ( placed ) => ! isHidden( placed ) );

	// Text that a live block of the same type has too is public already, as in a staged change that was just made.
	const keyOf = ( { block }: PlacedBlock, text: string ) =>
		`${ block.name } ${ text }`;
	const published = new Set(
		live.flatMap( ( placed ) =>
			textOf( placed ).map( ( text ) => keyOf( placed, text ) )
		)
	);
	const secrets = drafts.flatMap( ( source ) =>
		textOf( source )
			.filter( ( text ) => ! published.has( keyOf( source, text ) ) )
			.map( ( text ) => ( { source, text } ) )
	);

	function holdsText( placed: PlacedBlock ): boolean {
		const { block } = placed;
		const strings = readAttributes(
			block,
			( name ) => ! UNSHOWN.includes( name )
		);
		return secrets.some(
			( { source, text } ) =>
				source.block.name !== block.name &&
				// The server compares a block with the drafts of its own post only.
				( ! facts.hiddenByServer.includes( block.name ) ||
					findOwner( source ) !== findOwner( placed ) ) &&
				strings.some( ( each ) =>
					text.length < MIN_PART_LENGTH
						? each === text
						: each.includes( text )
				)
		);
	}

	const copies: Copy[] = [];
	for ( const placed of live ) {
		const { block } = placed;
		// What core's own blocks copy is hidden on the server. Only the Gutenberg plugin has this table of contents.
		if ( /^core\/(?!table-of-contents)/.test( block.name ) ) {
			continue;
		}
		if ( holdsText( placed ) ) {
			copies.push( { kind: 'text', block } );
		} else if (
			! facts.hiddenByServer.includes( block.name ) &&
			hasLabelOfDraft( block )
		) {
			copies.push( { kind: 'label', block } );
		}
	}
	return copies;
}
