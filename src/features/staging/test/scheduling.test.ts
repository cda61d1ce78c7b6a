/**
 * The schedule dialog and staged removals, worked as a user does.
 */
import { fireEvent, screen } from '@testing-library/dom';
import { parse } from '@wordpress/blocks';
import { addFilter, removeFilter } from '@wordpress/hooks';
import {
	actions,
	click,
	DRAFT,
	edit,
	fields,
	h,
	idOf,
	LINKED,
	notices,
	openPost,
	outline,
	p,
	savedMarkup,
	selectBlocks,
	undo,
} from '../../../../tests/editor';
import { rememberDates, suggestDate } from '../../../editor/suggested-dates';
import { readDate } from '../../../model/dates';
import { readFields } from '../../../model/fields';
import { choose } from './choose';
import '../lazy';

// Ticking a box suggests nine o'clock on the day after the time before it.
const FRIDAY = '2030-01-04T09:00:00Z';
const SATURDAY = '2030-01-05T09:00:00Z';

const PAIR =
	p( '40', LINKED ) + p( '29', { ...DRAFT, ...fields( { replaces: 'a' } ) } );

const savedFields = () =>
	parse( savedMarkup() ).map( ( { attributes } ) =>
		readFields( attributes )
	);

const sentence = () =>
	document
		.querySelector( '.draft-blocks-outcome' )
		.textContent.replace( /, Jan \d, 2030 9:?\s?00 am/g, '' );

async function tick( ...labels: string[] ) {
	for ( const label of labels ) {
		await edit( () =>
			fireEvent.click(
				screen.getByLabelText( label, { selector: 'input' } )
			)
		);
	}
}

async function openDialog( markup: string, ...blocks: [ string, string? ] ) {
	await openPost( markup );
	await selectBlocks( ...blocks );
	await choose( blocks[ 1 ] ? 'Schedule blocks' : 'Schedule block' );
}

beforeAll( () => {
	jest.spyOn( Date, 'now' ).mockReturnValue(
		Date.parse( '2030-01-03T12:00:00Z' )
	);
} );

test( 'the dates last used are offered, until they have passed', async () => {
	const offer = async ( start: string ) => {
		rememberDates( {
			start: readDate( start ),
			end: readDate( '2030-01-09T17:00:00Z' ),
		} );
		await openDialog( PAIR, '29' );
		await tick( 'Publish at a set time', 'End at a set time' );
		await click( 'Apply' );
		return savedFields()[ 1 ];
	};

	expect( await offer( '2030-01-07T08:00:00Z' ) ).toMatchObject( {
		publishAt: '2030-01-07T08:00:00Z',
		revertAt: '2030-01-09T17:00:00Z',
	} );
	expect( await offer( '2030-01-02T08:00:00Z' ) ).toMatchObject( {
		publishAt: FRIDAY,
	} );
	// What was applied is what is offered next.
	expect( suggestDate( 'start', 0 ) ).toBe( readDate( FRIDAY ) );
} );

test( 'a change that ends brings the original back', async () => {
	await openDialog( PAIR, '29' );
	await tick( 'Publish at a set time', 'End at a set time' );
	expect( sentence() ).toBe(
		'Visitors will see the change from Friday until Saturday, and then the original again.'
	);
	await click( 'Apply' );

	expect( savedFields()[ 1 ] ).toEqual( {
		replaces: 'a',
		publishAt: FRIDAY,
		revertAt: SATURDAY,
	} );
} );

test( 'showing neither version is a choice, which the dialog remembers', async () => {
	await openDialog( PAIR, '29' );
	await tick(
		'Publish at a set time',
		'End at a set time',
		'Show neither version'
	);
	await click( 'Apply' );
	expect( savedFields()[ 1 ] ).toEqual( {
		replaces: 'a',
		publishAt: FRIDAY,
		unpublishAt: SATURDAY,
	} );

	await choose( 'Schedule block' );
	expect( sentence() ).toBe(
		'Visitors will see the change from Friday until Saturday, and then neither version.'
	);
	await click( 'Cancel' );
} );

test( 'the sentence tells of the end that a change takes over', async () => {
	await openDialog(
		PAIR.replace( '"id":"a"', `"id":"a","unpublishAt":"${ SATURDAY }"` ),
		'29'
	);
	await tick( 'Publish at a set time' );

	expect( sentence() ).toBe(
		'Visitors will see the change from Friday until Saturday, and then neither version.'
	);
	await click( 'Cancel' );
} );

test( 'a live block is hidden for a while', async () => {
	await openDialog( p( 'Note' ), 'Note' );
	await tick( 'Return to draft at a set time', 'Show again at a set time' );
	expect( sentence() ).toBe(
		'Visitors will see this content until Friday, and again from Saturday.'
	);
	await click( 'Apply' );

	expect( outline() ).toBe( 'p~2030:Note' );
	expect( savedFields() ).toEqual( [
		{ unpublishAt: FRIDAY, revertAt: SATURDAY },
	] );
} );

test( 'a live block with a time to publish becomes a draft, if the checks allow', async () => {
	addFilter( 'draftBlocks.publishErrors', 'test', () => [ 'Ask Ada.' ] );
	await openDialog( p( 'New' ), 'New' );
	await tick( 'Publish at a set time' );
	expect( sentence() ).toMatch(
		/^Visitors will not see this content until Friday\.It becomes a draft/
	);
	await click( 'Apply' );
	expect( outline() ).toBe( 'p:New' );

	removeFilter( 'draftBlocks.publishErrors', 'test' );
	await click( 'Apply' );
	expect( outline() ).toBe( '*p@2030:New' );
	await undo();
	expect( savedMarkup() ).not.toContain( 'raft' );
} );

test( 'the checklist is asked about a removal, and other plugins only about drafts', async () => {
	const others = jest.fn( ( errors ) => errors );
	addFilter( 'draftBlocks.publishErrors', 'test', others );
	addFilter( 'draftBlocks.checkErrors', 'test', ( _, ids, time ) =>
		ids.length === 1 && time ? [ 'A gap.' ] : []
	);
	await openDialog( p( 'Note', fields( { removal: true } ) ), 'Note' );
	await tick( 'Remove at a set time' );
	await click( 'Apply' );
	expect( savedFields() ).toEqual( [ { removal: true } ] );

	removeFilter( 'draftBlocks.checkErrors', 'test' );
	await click( 'Apply' );
	removeFilter( 'draftBlocks.publishErrors', 'test' );
	expect( savedFields() ).toEqual( [
		{ removal: true, unpublishAt: FRIDAY },
	] );
	expect( others ).not.toHaveBeenCalled();
} );

test( 'one schedule suits a pair, a draft and a removal together, in one undo step', async () => {
	await openDialog(
		PAIR + h( 'Sale', DRAFT ) + p( 'Note', fields( { removal: true } ) ),
		'40',
		'Note'
	);
	const before = savedFields();
	await tick( 'Publish at a set time', 'End at a set time' );
	expect( sentence() ).toContain(
		'Heading “Sale”: Visitors will see this content only from Friday until Saturday.'
	);
	await click( 'Apply' );

	expect( savedFields() ).toEqual( [
		{ id: 'a' },
		{ replaces: 'a', publishAt: FRIDAY, revertAt: SATURDAY },
		{ publishAt: FRIDAY, unpublishAt: SATURDAY },
		{ removal: true, unpublishAt: FRIDAY, revertAt: SATURDAY },
	] );
	await undo();
	expect( savedFields() ).toEqual( before );
} );

test( 'scheduling a temporary change that is live sets when its original comes back', async () => {
	const original = { replaces: 'a', original: true };
	await openDialog(
		p( '29', LINKED ) + p( '40', { ...DRAFT, ...fields( original ) } ),
		'29'
	);
	await tick( 'Bring the original back at a set time' );
	await click( 'Apply' );

	expect( savedFields() ).toEqual( [
		{ id: 'a' },
		{ ...original, publishAt: FRIDAY },
	] );
} );

test( 'a block that goes live behind the dialog is not given a draft’s dates', async () => {
	await openDialog( p( 'A', DRAFT ), 'A' );
	await tick( 'Publish at a set time' );
	await edit( () =>
		actions.updateBlockAttributes( idOf( 'A' ), { isBlockDraft: false } )
	);
	await click( 'Apply' );

	expect( screen.getByRole( 'dialog' ).textContent ).toContain(
		'while this dialog was open'
	);
	expect( outline() ).toBe( 'p:A' );
	await click( 'Cancel' );
} );

test( 'several blocks each get a change, in one undo step', async () => {
	await openPost( p( 'A' ) + h( 'B' ) );
	await selectBlocks( 'A', 'B' );
	await choose( 'Draft a change' );

	expect( outline() ).toBe(
		'p#new:A *p#new>new:A heading#new:B *heading#new>new:B'
	);
	await undo();
	expect( outline() ).toBe( 'p:A heading:B' );
} );

test.each( [
	[ 'a', 'p:40' ],
	[ 'rel-1', 'p#rel-1:40' ],
] )( 'discarding the change to block %s leaves %s', async ( id, expected ) => {
	await openPost( PAIR.replaceAll( '"a"', `"${ id }"` ) );
	await selectBlocks( '29' );
	await choose( 'Discard' );

	expect( outline() ).toBe( expected );
} );

test( 'a removal is staged, discarded, staged again and published', async () => {
	await openPost( p( 'Note' ) );
	await selectBlocks( 'Note' );
	await choose( 'Stage removal' );
	expect( [ outline(), savedFields() ] ).toEqual( [
		'p:Note',
		[ { removal: true } ],
	] );

	await choose( 'Discard removal' );
	expect( [ outline(), savedFields() ] ).toEqual( [ 'p:Note', [ {} ] ] );

	await choose( 'Stage removal' );
	await choose( 'Publish removal' );
	expect( [ outline(), savedFields() ] ).toEqual( [ '*p:Note', [ {} ] ] );
} );

describe( 'a mixed selection', () => {
	const WAITING = { replaces: 'a', original: true };

	test( 'leaves a live block between two drafts alone, and names it', async () => {
		await openDialog(
			p( 'A', DRAFT ) + p( 'Live' ) + p( 'B', DRAFT ),
			'A',
			'B'
		);
		await tick( 'Publish at a set time' );
		expect( sentence() ).toContain( 'Left as it is: Paragraph “Live”.' );
		await click( 'Apply' );

		expect( outline() ).toBe( '*p@2030:A p:Live *p@2030:B' );
	} );

	test.each( [
		[
			'with an original',
			p( '29', LINKED ) +
				p( '40', {
					...DRAFT,
					...fields( { ...WAITING, publishAt: SATURDAY } ),
				} ),
			'29',
			[ { id: 'a' }, { ...WAITING, publishAt: FRIDAY } ],
		],
		[ 'without one', p( 'Text' ), 'Text', [ {} ] ],
	] )(
		'moves the end of all the parts of a running offer, %s',
		async ( _, first, text, expected ) => {
			await openDialog(
				first +
					p( 'Offer', fields( { unpublishAt: SATURDAY } ) ) +
					p( 'Note', {
						...DRAFT,
						...fields( { publishAt: SATURDAY } ),
					} ),
				text,
				'Note'
			);
			await tick( 'End at a set time', 'End at a set time' );
			await click( 'Apply' );

			expect( savedFields() ).toEqual( [
				...expected,
				{ unpublishAt: FRIDAY },
				{ publishAt: FRIDAY },
			] );
			expect( outline() ).toContain( ' p~2030:Offer *p@2030:Note' );
		}
	);

	test( 'is refused if a release decides when all its blocks end', async () => {
		await openDialog(
			p( '29', fields( { endsWith: 'r' } ) ) +
				p( 'Offer', fields( { endsWith: 'r' } ) ),
			'29',
			'Offer'
		);

		expect( notices()[ 0 ].content ).toContain( 'end with their release' );
	} );
} );
