import { getSettings, setSettings } from '@wordpress/date';
import { writeDate } from '../dates';
import { describeZone, fromWallClock, toWallClock } from '../wall-clock';
import siteTimes from '../../../tests/fixtures/site-times.json';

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

it.each( siteTimes.cases )(
	'reads a site time: $name',
	( { zone, typed, date, shown = typed } ) => {
		setZone( zone );
		const time = fromWallClock( typed );

		expect(
			time ? [ writeDate( time ), toWallClock( time ) ] : null
		).toEqual( date && [ date, `${ shown }:00` ] );
	}
);

it.each( [
	[ 'America/New_York', 'America/New York' ],
	[ 0, 'UTC+0' ],
	[ 5.75, 'UTC+5:45' ],
	[ -0.5, 'UTC-0:30' ],
] )( 'names the zone %s', ( zone, name ) => {
	setZone( zone );

	expect( describeZone() ).toBe( name );
} );
