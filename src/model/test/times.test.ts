import { getSettings, setSettings } from '@wordpress/date';
import { findRefusal } from '../../staging/schedule/refusal';
import { readDate, writeDate } from '../dates';
import { describeZone, fromWallClock, toWallClock } from '../wall-clock';

function setZone( zone: string | number ) {
	const settings = getSettings();
	setSettings( {
		...settings,
		timezone: {
			...settings.timezone,
			string: typeof zone === 'string' ? zone : '',
			offset: typeof zone === 'string' ? 0 : zone,
		},
	} );
}

it.each( [
	[ 'Europe/Zurich', '2027-03-28T01:59:00', '2027-03-28T00:59:00Z' ],
	[ 'Europe/Zurich', '2027-03-28T03:00:00', '2027-03-28T01:00:00Z' ],
	[ 'Europe/Zurich', '2027-10-31T02:30:00', '2027-10-31T00:30:00Z' ],
	[ 'Europe/Zurich', '2027-10-31T03:00:00', '2027-10-31T02:00:00Z' ],
	[ 'Europe/Zurich', '2045-07-01T00:00:00', '2045-06-30T22:00:00Z' ],
	[ 'America/New_York', '2027-11-07T01:30:00', '2027-11-07T05:30:00Z' ],
	[ 'Australia/Lord_Howe', '2027-01-04T11:00:00', '2027-01-04T00:00:00Z' ],
	[ 5.5, '2027-01-04T13:30:00', '2027-01-04T08:00:00Z' ],
	[ -9.5, '2027-01-03T22:30:00', '2027-01-04T08:00:00Z' ],
] )( 'in %s, %s is %s', ( zone, shown, stored ) => {
	setZone( zone );

	expect( writeDate( Number( fromWallClock( shown ) ) ) ).toBe( stored );
	expect( toWallClock( Number( readDate( stored ) ) ) ).toBe( shown );
} );

it( 'moves a time that the clocks skip forward', () => {
	setZone( 'Europe/Zurich' );

	expect(
		toWallClock( Number( fromWallClock( '2027-03-28T02:30:00' ) ) )
	).toBe( '2027-03-28T03:30:00' );
} );

it.each( [
	[ 'America/New_York', 'America/New York' ],
	[ 0, 'UTC+0' ],
	[ 5.75, 'UTC+5:45' ],
	[ -0.5, 'UTC-0:30' ],
] )( 'names the zone %s', ( zone, name ) => {
	setZone( zone );

	expect( describeZone() ).toBe( name );
} );

it.each( [
	[ undefined, undefined, /^$/ ],
	[ 101, 102, /^$/ ],
	[ undefined, 101, /^$/ ],
	[ 100, undefined, /publish has passed/ ],
	[ undefined, 100, /draft has passed/ ],
	[ 102, 102, /must be after/ ],
] )(
	'at 100, judges a start at %s and an end at %s',
	( start, end, reason ) => {
		expect( findRefusal( { start, end }, 100 ) ?? '' ).toMatch( reason );
	}
);
