import dates from '../../../tests/fixtures/dates.json';
import fingerprints from '../../../tests/fixtures/fingerprints.json';
import problems from '../../../tests/fixtures/schedule-problems.json';
import { placeBlocks, type Block } from '../blocks';
import { readDate, writeDate } from '../dates';
import { fingerprint } from '../fingerprint';
import { getLiveStatus } from '../links';
import { getDueTime, getEntryState, readSchedule } from '../schedule';

it.each( dates.cases )( 'reads the date $value', ( { value, time } ) => {
	expect( readDate( value ) ?? null ).toBe( time );
} );

it( 'writes a date in UTC, to the second', () => {
	expect( writeDate( 1799049600 ) ).toBe( '2027-01-04T08:00:00Z' );
} );

it.each( problems.cases )( 'judges a schedule: $name', ( each ) => {
	expect( readSchedule( each.attributes ).problem ?? null ).toBe(
		each.problem
	);
	expect( getEntryState( each.attributes ) ?? null ).toBe( each.state );
	expect( getDueTime( each.attributes ) !== undefined ).toBe( each.isDue );
} );

it.each( fingerprints.cases )( 'takes a fingerprint: $name', ( each ) => {
	expect( each.markups.map( fingerprint ) ).toEqual(
		each.markups.map( () => each.fingerprint )
	);
} );

describe( 'getLiveStatus', () => {
	const base = fingerprint( 'Old' );
	const block = ( name: string, isBlockDraft: boolean, fields: object ) => ( {
		clientId: name,
		name,
		attributes: { isBlockDraft, metadata: { draftBlocks: fields } },
		innerBlocks: [],
	} );
	const change = block( 'New', true, { replaces: 'a', base } );

	it.each< [ string | undefined, Block, Block ] >( [
		[ 'unchanged', block( 'Old', false, { id: 'a' } ), change ],
		[ 'changed', block( 'Edited', false, { id: 'a' } ), change ],
		[ 'gone', block( 'Old', false, { id: 'b' } ), change ],
		[ 'gone', block( 'Old', true, { id: 'a' } ), change ],
		[
			'unchanged',
			block( 'Edited', false, { id: 'a' } ),
			block( 'New', true, { replaces: 'a' } ),
		],
		[
			undefined,
			block( 'Old', false, { id: 'a' } ),
			block( 'New', false, { replaces: 'a' } ),
		],
	] )( 'is %s in case %#', ( status, first, second ) => {
		const all = placeBlocks( [ first, second ] );

		expect(
			all.map( ( placed ) =>
				getLiveStatus( all, placed, ( { name } ) => name )
			)
		).toEqual( [ undefined, status ] );
	} );
} );
