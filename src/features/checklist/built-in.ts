/**
 * Runs the built-in checks on the post in the editor, and puts what they find into words.
 */
import type { SelectFunction } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { getFilename } from '@wordpress/url';
import { getBlockTitle, toMarkup } from '../../editor/markup';
import { describeProblem } from '../../model/describe-problem';
import { getChecklistConfig, type CheckConfig } from './config';
import { getPostBlocks } from './edited-post';
import type { Outcome, Place } from './outcome';
import {
	applyRule,
	CONTENT_RULES,
	NOW_AND_LATER,
	type View,
} from './rules/content';
import { findInvalidSchedules, findStaleChanges } from './rules/drafts';
import { FIELD_RULES } from './rules/fields';
import { toText } from './rules/html-facts';
import type { OutlineBlock } from './rules/outline';
import { listPendingViews } from './rules/pending';

const EXCERPT_LENGTH = 40;

const DETAILS: Record< string, ( problem: string ) => string | void > = {
	'draft-blocks/image-alt': getFilename,
	'draft-blocks/empty-elements': ( tag ) =>
		tag === 'a'
			? __( 'empty link', 'draft-blocks' )
			: __( 'no text', 'draft-blocks' ),
};

function shorten( text: string ): string {
	const characters = [ ...text.trim() ];
	return (
		characters.slice( 0, EXCERPT_LENGTH ).join( '' ) +
		( characters.length > EXCERPT_LENGTH ? '…' : '' )
	);
}

function toPlace(
	{ clientId, name }: Pick< OutlineBlock, 'clientId' | 'name' >,
	summary: string
): Place {
	return { clientId, title: getBlockTitle( name ), summary };
}

/** Names a block by its type and its first words. */
export function quote( node: OutlineBlock ): Place {
	return toPlace( node, shorten( toText( node.html ) ) );
}

function findFaults(
	name: string,
	select: SelectFunction,
	getOutline: () => OutlineBlock[],
	views: View[]
): Place[] {
	if ( name === 'draft-blocks/schedules' ) {
		return findInvalidSchedules( getPostBlocks( select ) ).map(
			( { block, problem } ) =>
				toPlace( block, describeProblem( problem ) )
		);
	}
	if ( name === 'draft-blocks/staged-changes' ) {
		return findStaleChanges( getPostBlocks( select ), toMarkup ).map(
			( { block } ) =>
				toPlace(
					block,
					__(
						'The live block was edited after this change was drafted.',
						'draft-blocks'
					)
				)
		);
	}

	const address = select( editorStore ).getCurrentPostAttribute( 'link' );
	const rule = CONTENT_RULES[ name ];
	const findings = rule
		? applyRule( rule, getOutline(), views, String( address ?? '' ) )
		: [];
	return findings.map( ( { node, problem } ) =>
		toPlace( node, shorten( DETAILS[ name ]?.( problem ) || problem ) )
	);
}

export function runBuiltIn(
	{ name, level }: CheckConfig,
	select: SelectFunction,
	getOutline: () => OutlineBlock[]
): Outcome {
	const isFilled = FIELD_RULES[ name ]?.(
		select( editorStore ).getEditedPostAttribute,
		getChecklistConfig().placeholderCategory ?? 0
	);
	if ( isFilled !== undefined ) {
		return { status: isFilled ? 'complete' : 'incomplete' };
	}

	if ( name === 'draft-blocks/hidden-drafts' ) {
		const drafts = getOutline().filter( ( node ) => node.staysHidden );
		return drafts.length
			? { status: 'info', places: drafts.map( quote ) }
			: { status: 'complete', message: __( 'None.', 'draft-blocks' ) };
	}

	const places = findFaults( name, select, getOutline, NOW_AND_LATER );
	if ( level !== 'required' || ! CONTENT_RULES[ name ] ) {
		return { status: places.length ? 'incomplete' : 'complete', places };
	}
	// A required check also refuses drafts and holds releases, so it shows their faults too.
	const views = [ ...NOW_AND_LATER, ...listPendingViews( getOutline() ) ];
	const all = findFaults( name, select, getOutline, views );

	return {
		status: all.length ? 'incomplete' : 'complete',
		places: all,
		holdsOnlyDrafts: ! places.length,
	};
}
