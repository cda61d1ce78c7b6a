/**
 * Finds a live block as it was last saved, which is how visitors know it.
 */
import apiFetch from '@wordpress/api-fetch';
import { locate } from '../../editor/locate';
import { fromMarkup, toMarkup } from '../../editor/markup';
import type { Registry } from '../../editor/stores';
import { findSavedRecord, type SavedRecord } from '../../editor/unsaved';

import type { Block } from '../../model/blocks';

import { isDraft } from '../../model/fields';
import { matchBlocks, type Match } from './compare/match';
import {
	flattenOutline,
	outlineVersion,
	type Outline,
} from './compare/outline';
import { readFootnotes, type Footnote } from '../../model/footnotes';

export interface SavedVersion {
	/** Missing if visitors have never seen the block. */
	block: Block | undefined;
	notes: Footnote[];
}

const UNPUBLISHED: unknown[] = [ 'auto-draft', 'draft', 'pending' ];

function outline( blocks: Block[] ): Outline[] {
	return blocks.map( ( block ) =>
		outlineVersion( block, { presets: [], getNotes: () => [] } )
	);
}

function listLeftovers(
	matches: Match[]
): [ gone: Outline[], added: Outline[] ] {
	return [
		matches.flatMap( ( { before, after } ) => ( ! after && before ) || [] ),
		matches.flatMap( ( { before, after } ) => ( ! before && after ) || [] ),
	];
}

function findCounterpart(
	saved: Outline[],
	edited: Outline[],
	clientId: string
): Outline | undefined {
	const isWanted = ( { block }: Outline ) => block.clientId === clientId;
	const matches = matchBlocks( saved, edited );
	const { before, after } =
		matches.find(
			( match ) =>
				match.after && flattenOutline( match.after ).some( isWanted )
		) ?? {};
	if ( before && after ) {
		return isWanted( after )
			? before
			: findCounterpart( before.inner, after.inner, clientId );
	}

	// The block has been grouped or ungrouped, or else transformed.
	const [ gone, added ] = listLeftovers( matches );
	const unwrapped = matchBlocks(
		gone.flatMap( flattenOutline ),
		added.flatMap( flattenOutline )
	);
	const isTransformed =
		gone.length === 1 && added.length === 1 && added.some( isWanted );

	return (
		unwrapped.find( ( match ) => match.after && isWanted( match.after ) )
			?.before ?? ( isTransformed ? gone[ 0 ] : undefined )
	);
}

// True of a block that was split off another or converted, which has no counterpart and is public all the same.
function hasOnlyPublicText( block: Block, saved: Outline[] ): boolean {
	const read = ( list: Outline[] ): string[] =>
		list.flatMap( ( each ) =>
			isDraft( each.block.attributes )
				? []
				: [ each.text, ...each.media, ...read( each.inner ) ]
		);
	const known = read( saved ).join( ' ' );

	return read( outline( [ block ] ) ).every( ( text ) =>
		known.includes( text )
	);
}

// What links, schedules or locks the block is no part of a version, so that stays as it is in the editor.
function restore( block: Block, saved: Block ): Block {
	const { lock, templateLock, __internalWidgetId } = block.attributes;
	const { draftBlocks, noteId } = Object( block.attributes.metadata );
	const entries = Object.entries( {
		...Object( saved.attributes.metadata ),
		draftBlocks,
		noteId,
	} ).filter( ( [ , value ] ) => value !== undefined );
	const metadata = entries.length ? Object.fromEntries( entries ) : undefined;

	return {
		...saved,
		clientId: block.clientId,
		attributes: {
			...saved.attributes,
			lock,
			templateLock,
			__internalWidgetId,
			metadata,
		},
	};
}

export interface SavedWidget {
	id: string;
	instance?: { raw?: SavedRecord };
}

/** The Customizer keeps no copy of the widgets as they are published, so both widgets editors ask the server. */
export function fetchSavedWidgets(): Promise< SavedWidget[] > {
	return apiFetch( {
		path: '/wp/v2/widgets?context=edit&_fields=id,instance',
	} );
}

/** Gives the block itself if it has no unsaved edits, or if its post or widget is not published. */
export function findSavedVersion(
	registry: Registry,
	block: Block,
	widgets: SavedWidget[]
): SavedVersion {
	const [ all = [] ] = locate( registry.select, block.clientId ) ?? [];
	const edited = all.flatMap( ( placed ) =>
		placed.parent ? [] : placed.block
	);
	const widget = widgets.find(
		( { id } ) => id === edited[ 0 ]?.attributes.__internalWidgetId
	);
	const record = widget?.instance?.raw ?? findSavedRecord( registry, edited );
	if (
		typeof record?.content !== 'string' ||
		UNPUBLISHED.includes( record.status )
	) {
		return { block, notes: [] };
	}

	const saved = outline( fromMarkup( record.content ) );
	const found = findCounterpart(
		saved,
		outline( edited ),
		block.clientId
	)?.block;
	if ( ! found ) {
		return {
			block: hasOnlyPublicText( block, saved ) ? block : undefined,
			notes: [],
		};
	}
	// A draft has been published since, on purpose. An invalid or a Classic block could not hold the link.
	if (
		isDraft( found.attributes ) ||
		! found.isValid ||
		found.name === 'core/freeform'
	) {
		return { block, notes: [] };
	}
	const restored = restore( block, found );
	const markup = toMarkup( restored );

	return {
		block: markup === toMarkup( block ) ? block : restored,
		notes: readFootnotes( record.meta ).filter( ( { id } ) =>
			markup.includes( id )
		),
	};
}
