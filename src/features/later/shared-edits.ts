/**
 * Finds the unsaved edits that were made inside a draft, and that its seal does not cover.
 *
 * Some blocks hold no text of their own. Editing one edits the site, the post, a menu or a template part.
 */
import { getBlockBindingsSource } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { listUnsaved, type Item } from '../../editor/items';
import { selectBlocks } from '../../editor/stores';
import type { Attributes } from '../../model/fields';
import { isSame, readPath } from '../../model/values';
import { getDraftParent, isDraftBlock } from '../draft/selectors';
import { readValueEdits } from './edits';

/** Tells whether an item has an edit to what a block shows. */
type Test = ( item: Item ) => boolean;

const edits =
	( kind: string, ...path: string[] ): Test =>
	( item ) =>
		item.address[ 0 ] === kind &&
		!! path[ 0 ] &&
		path[ 0 ] in item.edits &&
		! isSame( readPath( item.edits, path ), readPath( item.saved, path ) );

const editsBlocksOf =
	( type: string, id: unknown ): Test =>
	( item ) =>
		item.address[ 1 ] === type &&
		item.address[ 2 ] === id &&
		edits( 'postType', 'content' )( item );

const FIELDS: Record< string, Test[] > = {
	'core/post-author': [ edits( 'postType', 'author' ) ],
	'core/post-date': [ edits( 'postType', 'date' ) ],
	'core/post-excerpt': [ edits( 'postType', 'excerpt' ) ],
	'core/post-featured-image': [ edits( 'postType', 'featured_media' ) ],
	'core/post-title': [ edits( 'postType', 'title' ) ],
	'core/site-logo': [
		edits( 'root', 'site_logo' ),
		edits( 'root', 'site_icon' ),
	],
	'core/site-tagline': [ edits( 'root', 'description' ) ],
	'core/site-title': [ edits( 'root', 'title' ) ],
};

function testBinding( binding: unknown ): Test[] {
	const { source, args } = Object( binding );
	if ( source === 'core/post-meta' ) {
		return [ edits( 'postType', 'meta', String( args?.key ) ) ];
	}
	// Core's other sources are read-only, or save into the content. Another plugin's may write any field.
	return ! /^core\//.test( source ) &&
		getBlockBindingsSource( source )?.setValues
		? [ ( item ) => Object.keys( readValueEdits( item ) ).length > 0 ]
		: [];
}

function listTests( name: string, attributes: Attributes ): Test[] {
	const { ref, theme, slug, metadata } = attributes;
	switch ( name ) {
		case 'core/navigation':
			return [ editsBlocksOf( 'wp_navigation', ref ) ];
		case 'core/template-part':
			return [
				editsBlocksOf( 'wp_template_part', `${ theme }//${ slug }` ),
			];
		default:
			return [
				...( FIELDS[ name ] ?? [] ),
				...Object.values( Object( metadata ).bindings ?? {} ).flatMap(
					testBinding
				),
			];
	}
}

/** By client ID. The site editor keeps the edits to a page that it no longer shows, so they are remembered. */
const noted = new Map< string, { name: string; tests: Test[] } >();

export function noteSharedEdits(): void {
	const tree = selectBlocks( select );
	const unsaved = listUnsaved();

	for ( const id of unsaved.length
		? tree.getClientIdsWithDescendants()
		: [] ) {
		const name = tree.getBlockName( id ) ?? '';
		const tests = listTests( name, tree.getBlockAttributes( id ) ?? {} );
		noted.delete( id );
		if (
			tests.length &&
			( isDraftBlock( select, id ) || getDraftParent( select, id ) )
		) {
			noted.set( id, { name, tests } );
		}
	}
	for ( const [ id, { tests } ] of noted ) {
		if ( ! tests.some( ( test ) => unsaved.some( test ) ) ) {
			noted.delete( id );
		}
	}
}

/** Names the types of the draft blocks whose edits these items hold. */
export function findSharedEdits( items: Item[] ): string[] {
	noteSharedEdits();

	return [ ...noted.values() ]
		.filter( ( { tests } ) => tests.some( ( test ) => items.some( test ) ) )
		.map( ( { name } ) => name );
}
