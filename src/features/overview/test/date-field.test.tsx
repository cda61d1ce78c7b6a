import { fireEvent, render, screen } from '@testing-library/react';
import { getSettings, setSettings } from '@wordpress/date';
import { DateField } from '../date-field';
import siteTimes from '../../../../tests/fixtures/site-times.json';

const named = siteTimes.cases.filter(
	( { zone, date } ) => date && typeof zone === 'string'
);

it.each( named )(
	'reads a time as the editor does: $name',
	( { zone, typed, date } ) => {
		const settings = getSettings();
		setSettings( {
			...settings,
			timezone: { ...settings.timezone, string: zone },
		} );
		const onChange = jest.fn();
		render(
			<DateField
				label="On"
				clearLabel="Clear"
				initial={ null }
				onChange={ onChange }
			/>
		);

		fireEvent.change( screen.getByLabelText( 'On' ), {
			target: { value: typed },
		} );

		expect( onChange ).toHaveBeenCalledWith( Date.parse( date ) / 1000 );
	}
);

it( '"Clear" gives a new field, as a half-typed date has no value to remove', () => {
	render(
		<DateField
			label="On"
			clearLabel="Clear it"
			initial={ null }
			onChange={ () => {} }
		/>
	);
	const halfTyped = screen.getByLabelText( 'On' );

	fireEvent.click( screen.getByLabelText( 'Clear it' ) );

	expect( screen.getByLabelText( 'On' ) ).not.toBe( halfTyped );
} );
