/**
 * Sums up each block of the saved and the edited page, so that any two can be compared in constant time.
 */
import {
	isDraft,
	onlyTiming,
	readFields,
	type Attributes,
	type DraftFields,
} from '../fields';
import { inlineFootnotes } from '../footnotes';
import { withoutFilledIn } from './filled-in';
import { holdsList, listBlocks, type WrittenBlock } from './markup';

export interface Summary {
	/** As the editor writes it. */
	written: WrittenBlock;
	/** As the database has it. For a block of the edited page, the same as `written`. */
	stored: WrittenBlock;
	children: Summary[];
	isDraft: boolean;
	fields: DraftFields;
	id: string | undefined;
	/** The block's own HTML, with its footnotes. */
	html: string;
	/** Equal for blocks that differ only in their children, their mark, their fields or their Notes. */
	shell: number;
	/** Equal for blocks that differ only in their own mark, fields or Notes. */
	content: number;
	/** Equal for blocks that do not differ. */
	whole: number;
	/** Equal for blocks with the same dates, removal and release. */
	timing: string;
}

/** Parts a block's attributes into the metadata that only editors use, and what can reach visitors. */
export function splitAttributes( attributes: Attributes ) {
	const { isBlockDraft, metadata, ...others } = attributes;
	const { draftBlocks, noteId, ...rest }: Attributes = Object( metadata );

	return { hidden: { draftBlocks, noteId }, shown: [ others, rest ] };
}

/** Makes a function that sums up documents. Only the summaries that one such function gives can be compared. */
export function createSummariser( newestMenu: number | undefined ) {
	const numbers = new Map< string, number >();
	const toNumber = ( ...parts: unknown[] ) => {
		const key = JSON.stringify( parts );
		const number = numbers.get( key ) ?? numbers.size;
		numbers.set( key, number );
		return number;
	};

	return function summarise(
		written: WrittenBlock,
		stored = written
	): Summary {
		// Where the editor has migrated a block to other children, those have no stored bytes of their own.
		const isAligned = stored.children.length === written.children.length;
		const children = written.children.map( ( child, index ) =>
			summarise( child, isAligned ? stored.children[ index ] : child )
		);
		const pieces = written.html.map( ( piece ) => piece.trim() );
		const html = inlineFootnotes(
			pieces.join( holdsList( written ) ? '' : '<!---->' ),
			written.footnotes
		);
		const { hidden, shown } = splitAttributes(
			withoutFilledIn( written.name, written.attributes, newestMenu )
		);
		const fields = readFields( written.attributes );
		const isMarked = isDraft( written.attributes );
		const shell = toNumber( written.name, shown, html );
		const content = toNumber(
			shell,
			children.map( ( { whole } ) => whole )
		);

		return {
			written,
			stored,
			children,
			isDraft: isMarked,
			fields,
			id: fields.id,
			html,
			shell,
			content,
			whole: toNumber( content, isMarked, hidden ),
			timing: JSON.stringify( onlyTiming( fields ) ),
		};
	};
}

export const hasTiming = ( { timing }: Summary ) => timing !== '{}';

/** Gives a document's staged changes, by the `id` that they replace. */
export function indexChanges( root: Summary ): Map< string, Summary[] > {
	const changes = new Map< string, Summary[] >();
	for ( const block of listBlocks( root ) ) {
		const { replaces } = block.fields;
		if ( block.isDraft && replaces !== undefined ) {
			changes.set( replaces, [
				...( changes.get( replaces ) ?? [] ),
				block,
			] );
		}
	}
	return changes;
}

export function listIds( root: Summary ): Set< string | undefined > {
	return new Set( listBlocks( root ).flatMap( ( { id } ) => id ?? [] ) );
}
