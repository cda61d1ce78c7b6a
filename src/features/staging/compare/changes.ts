/**
 * Lists, block by block and in plain words, what a staged change alters.
 */
import { __ } from '@wordpress/i18n';
import { nameByText } from '../../draft/name-block';
import { getBlockTitle } from '../../../editor/markup';
import { matchBlocks, type Match } from './match';
import { flattenOutline, getStatus, type Outline } from './outline';
import { IMAGE_FILE } from './settings';
import { diffLists } from './words';

export interface Difference {
	label: string;
	/** Empty where that version has no such thing. */
	before: string;
	after: string;
	/** Whether the values are texts, in which the changed words are marked. */
	isText?: boolean;
}

export interface BlockChange {
	/** Such as `Button “Join”`. */
	title: string;
	/** Such as "Added", "Moved" or "Draft". */
	remarks: string[];
	differences: Difference[];
}

const fileName = ( address: string ) =>
	address.split( '/' ).pop()?.slice( 0, 200 ) ?? '';

function nameOutline( outline: Outline ): string {
	const [ line ] = flattenOutline( outline )
		.flatMap( ( { text } ) => text.split( '\n', 1 ) )
		.filter( Boolean );

	return nameByText(
		outline.name,
		line ?? fileName( outline.media[ 0 ] ?? '' )
	);
}

// Pairs the addresses that went with those that came.
function zipAddresses( before: string[], after: string[] ) {
	const runs = diffLists( before, after );
	const only = ( kind: 'removed' | 'added' ) =>
		runs.flatMap( ( run ) => ( run[ kind ] ? run.value : [] ) );
	// In lists of one length each address is compared with the one in its place, so that a swap is seen.
	const [ gone, come ] =
		before.length === after.length
			? [ before, after ]
			: [ only( 'removed' ), only( 'added' ) ];

	return Array.from(
		{ length: Math.max( gone.length, come.length ) },
		( _, index ) => ( {
			before: gone[ index ] ?? '',
			after: come[ index ] ?? '',
		} )
	);
}

function describeMedia( { before, after }: Omit< Difference, 'label' > ) {
	const isNameEnough = fileName( before ) !== fileName( after );

	return {
		label: IMAGE_FILE.test( after || before )
			? __( 'Image', 'draft-blocks' )
			: __( 'Media', 'draft-blocks' ),
		before: isNameEnough ? fileName( before ) : before,
		after: isNameEnough ? fileName( after ) : after,
	};
}

// What a visitor reads, follows or looks at.
function compareContent( before: Outline[], after: Outline[] ): Difference[] {
	const texts = ( label: string, key: 'text' | 'notes' ) => {
		const join = ( list: Outline[] ) =>
			list.flatMap( ( outline ) => outline[ key ] || [] ).join( '\n' );
		return {
			label,
			before: join( before ),
			after: join( after ),
			isText: true,
		};
	};
	const addresses = ( key: 'links' | 'media' ) =>
		zipAddresses(
			before.flatMap( ( outline ) => outline[ key ] ),
			after.flatMap( ( outline ) => outline[ key ] )
		);

	return [
		texts( __( 'Text', 'draft-blocks' ), 'text' ),
		texts( __( 'Footnotes', 'draft-blocks' ), 'notes' ),
		...addresses( 'links' ).map( ( pair ) => ( {
			label: __( 'Link', 'draft-blocks' ),
			...pair,
		} ) ),
		...addresses( 'media' ).map( describeMedia ),
	];
}

function compareSettings( before?: Outline, after?: Outline ): Difference[] {
	const labels = [ before, after ].flatMap( ( outline ) => [
		...( outline?.settings.keys() ?? [] ),
	] );
	const off = __( 'Off', 'draft-blocks' );

	return (
		[ ...new Set( labels ) ]
			.map( ( label ) => ( {
				label,
				before: before?.settings.get( label ) ?? '',
				after: after?.settings.get( label ) ?? '',
			} ) )
			// A switch that is off in one version and missing from the other has not changed.
			.filter( ( row ) => row.before + row.after !== off )
	);
}

const differs = ( { before, after }: Difference ) => before !== after;

function compareVersions( before: Outline, after: Outline ): Difference[] {
	const named = [
		{
			label: __( 'Block type', 'draft-blocks' ),
			before: getBlockTitle( before.name ),
			after: getBlockTitle( after.name ),
		},
		...compareContent( [ before ], [ after ] ),
		...compareSettings( before, after ),
	].filter( differs );
	// No change goes unlisted, even one that we have no words for. In a block of hand-written HTML, that can be anything.
	const needsMarkup =
		! named.length || /^core\/(html|freeform|missing)$/.test( after.name );

	return [
		{
			label: __( 'Status', 'draft-blocks' ),
			before: getStatus( before ),
			after: getStatus( after ),
		},
		...named,
		{
			label: __( 'HTML', 'draft-blocks' ),
			before: needsMarkup ? before.markup : '',
			after: needsMarkup ? after.markup : '',
			isText: true,
		},
	].filter( differs );
}

// A block that comes or goes is listed once, with all that is in it. Drafts in it are kept apart from what is public.
function describeWhole( outline: Outline, isAdded: boolean ): BlockChange[] {
	const apart: Outline[] = [];
	const gather = ( each: Outline ): Outline[] => {
		apart.push( ...each.inner.filter( ( { status } ) => status ) );
		return [
			each,
			...each.inner
				.filter( ( { status } ) => ! status )
				.flatMap( gather ),
		];
	};
	const all = gather( outline );
	const content = (
		isAdded ? compareContent( [], all ) : compareContent( all, [] )
	).filter( differs );
	// A block such as a menu link has all its content in its settings.
	const settings = isAdded
		? compareSettings( undefined, outline )
		: compareSettings( outline );

	return [
		{
			title: nameOutline( outline ),
			remarks: [
				isAdded
					? __( 'Added', 'draft-blocks' )
					: __( 'Removed', 'draft-blocks' ),
				outline.status ?? [],
			].flat(),
			differences: content.length ? content : settings,
		},
		...apart.flatMap( ( each ) => describeWhole( each, isAdded ) ),
	];
}

function describeMatch(
	{ before, after, isMoved }: Match,
	isInDraft: boolean
): BlockChange[] {
	const where = isInDraft ? [ __( 'Inside a draft', 'draft-blocks' ) ] : [];
	if ( ! before || ! after ) {
		return [ before ?? after ?? [] ]
			.flat()
			.flatMap( ( outline ) => describeWhole( outline, ! before ) )
			.map( ( change ) => ( {
				...change,
				remarks: [ ...change.remarks, ...where ],
			} ) );
	}
	if ( before.signature === after.signature && ! isMoved ) {
		return [];
	}
	const own = {
		title: nameOutline( after ),
		remarks: [
			isMoved ? __( 'Moved', 'draft-blocks' ) : [],
			before.status === after.status ? ( after.status ?? [] ) : [],
			where,
		].flat(),
		differences: compareVersions( before, after ),
	};

	return [
		...( isMoved || own.differences.length ? [ own ] : [] ),
		...matchBlocks( before.inner, after.inner ).flatMap( ( match ) =>
			describeMatch( match, isInDraft || after.isDraft )
		),
	];
}

/** Lists the blocks that differ, in the order of the page. The list is empty only if the versions are the same. */
export function listChanges( before: Outline, after: Outline ): BlockChange[] {
	return describeMatch( { before, after, isMoved: false }, false );
}
