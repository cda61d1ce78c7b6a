/**
 * Runs the built-in checks on the post in the editor, and puts what they find into words.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import type { SelectFunction } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { getFilename } from '@wordpress/url';
import { getChecklistConfig } from './config';
import type { Outcome, Place } from './rows';
import { CONTENT_RULES } from './rules/content';
import { FIELD_RULES } from './rules/fields';
import { toText } from './rules/html-facts';
import type { Node } from './rules/outline';

const SUMMARY_LENGTH = 40;

function describeEmpty( tag: string ): string {
	if ( tag === 'a' ) {
		return __( 'empty link', 'draft-blocks' );
	}
	return __( 'no text', 'draft-blocks' );
}

const DETAILS: Record< string, ( problem: string ) => string | undefined > = {
	'draft-blocks/image-alt': ( source ) => getFilename( source ) || undefined,
	'draft-blocks/empty-elements': describeEmpty,
};

/** Names a block by its type, and by a detail or else its first words. */
export function toPlace(
	select: SelectFunction,
	{ clientId, html }: Node,
	detail = toText( html ).trim()
): Place {
	const name = select( blockEditorStore ).getBlockName( clientId ) ?? '';
	const characters = [ ...detail ];
	const summary =
		characters.length > SUMMARY_LENGTH
			? `${ characters.slice( 0, SUMMARY_LENGTH ).join( '' ) }…`
			: detail;

	return { clientId, title: getBlockType( name )?.title ?? name, summary };
}

export function runBuiltIn(
	name: string,
	select: SelectFunction,
	getNodes: () => Node[]
): Outcome {
	const editor = select( editorStore );
	const isFilled = FIELD_RULES[ name ]?.(
		editor.getEditedPostAttribute,
		getChecklistConfig().placeholderCategory ?? 0
	);
	if ( isFilled !== undefined ) {
		return { status: isFilled ? 'complete' : 'incomplete' };
	}

	if ( name === 'draft-blocks/hidden-drafts' ) {
		const places = getNodes()
			.filter( ( node ) => node.staysHidden )
			.map( ( node ) => toPlace( select, node ) );
		return places.length
			? { status: 'info', places }
			: { status: 'complete', message: __( 'None.', 'draft-blocks' ) };
	}

	const address = String( editor.getCurrentPostAttribute( 'link' ) ?? '' );
	const places = CONTENT_RULES[ name ]?.( getNodes(), address ).map(
		( { node, problem } ) =>
			toPlace( select, node, DETAILS[ name ]?.( problem ) ?? problem )
	);

	return { status: places?.length ? 'incomplete' : 'complete', places };
}
