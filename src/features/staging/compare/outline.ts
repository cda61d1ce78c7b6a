/**
 * Reads what can differ between two versions of a block: its words, links, media, settings and status.
 */
import { __ } from '@wordpress/i18n';
import { getLabel } from '../../draft/label';
import { toMarkup } from '../../../editor/markup';
import type { Block } from '../../../model/blocks';
import { isDraft, type Attributes } from '../../../model/fields';
import { withNoteIds } from '../../../model/notes';
import { parseMarkup, readText } from '../block-text';
import { getFormatName } from './setting-names';
import { readSettings, type Presets } from './settings';

export interface Site {
	presets: Presets;
	/** Gives the HTML of the footnotes that markup refers to. */
	getNotes: ( markup: string ) => string[];
}

/** A block's own content, without that of its inner blocks. */
export interface Outline {
	block: Block;
	name: string;
	/** Such as "Draft" or "Staged removal". A plain live block has none. */
	status: string | undefined;
	isDraft: boolean;
	text: string;
	notes: string;
	links: string[];
	media: string[];
	settings: Map< string, string >;
	markup: string;
	inner: Outline[];
	/** Equal for two blocks that differ in nothing, at any depth. */
	signature: string;
}

/** Takes out what makes a block a draft, links it to another, schedules it or attaches a Note. */
export function withoutMarks( attributes: Attributes ): Attributes {
	const plain = withNoteIds( attributes, [] );
	const { draftBlocks, ...metadata }: Attributes = Object( plain.metadata );

	return {
		...plain,
		isBlockDraft: undefined,
		metadata: Object.keys( metadata ).length ? metadata : undefined,
	};
}

// A copy's footnotes have ids and numbers of their own.
const FOOTNOTE = /<sup\s[^<>]*?\bdata-fn=.*?<\/sup>/gs;

function readOutline( block: Block, site: Site, status?: string ): Outline {
	const own = toMarkup( {
		...block,
		attributes: withoutMarks( block.attributes ),
		innerBlocks: [],
	} );
	const markup = own.replace( FOOTNOTE, '*' );
	const body = parseMarkup( markup );
	const collect = ( attribute: string ) =>
		Array.from( body.querySelectorAll( `[${ attribute }]` ), ( element ) =>
			String( element.getAttribute( attribute ) )
		);
	const [ links, media ] = [ collect( 'href' ), collect( 'src' ) ];
	const settings = readSettings(
		block,
		[ ...links, ...media ],
		site.presets
	);
	for ( const { localName, textContent } of body.querySelectorAll( '*' ) ) {
		const format = getFormatName( localName );
		if ( format && block.name !== 'core/code' ) {
			const earlier = settings.get( format );
			settings.set(
				format,
				`${ earlier ? `${ earlier }\n` : '' }${ textContent }`
			);
		}
	}
	const noteMarkup = site.getNotes( own );
	const notes = noteMarkup.map( ( note ) => parseMarkup( note ) );
	const inner = block.innerBlocks.map( ( each ) =>
		readOutline( each, site, getLabel( each.attributes ) )
	);

	return {
		block,
		name: block.name,
		status,
		isDraft: !! status && isDraft( block.attributes ),
		text: readText( body ),
		notes: notes.map( readText ).join( '\n' ),
		links,
		media,
		settings,
		markup: [ markup, ...noteMarkup ].join( '\n' ),
		inner,
		signature: `(${ [
			status,
			markup,
			...noteMarkup,
			...inner.map( ( { signature } ) => signature ),
		].join( '\0' ) })`,
	};
}

/** Outlines one version of a pair. That it is live or staged is no difference, so it has no status itself. */
export function outlineVersion( block: Block, site: Site ): Outline {
	return readOutline( block, site );
}

export function getStatus( { status }: Outline ): string {
	return status ?? __( 'Live', 'draft-blocks' );
}

/** Lists a block and the blocks inside it, in the order of the page. */
export function flattenOutline( outline: Outline ): Outline[] {
	return [ outline, ...outline.inner.flatMap( flattenOutline ) ];
}
