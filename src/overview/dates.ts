/**
 * Dates in the site's time zone, wherever the browser is.
 */
import { date, dateI18n, getDate, getSettings } from '@wordpress/date';

export function formatDate( iso: string ): string {
	return dateI18n(
		getSettings().formats.datetimeAbbreviated,
		new Date( iso )
	);
}

// The value of a `datetime-local` input.
export function toInputValue( iso: string ): string {
	return date( 'Y-m-d\\TH:i', new Date( iso ) );
}

export function fromInputValue( value: string ): string {
	return getDate( value ).toISOString();
}

export function describeZone(): string {
	const { string: name, offset, offsetFormatted } = getSettings().timezone;
	const sign = Number( offset ) < 0 ? '' : '+';
	return (
		name.replaceAll( '_', ' ' ) ||
		( Number( offset ) ? `UTC${ sign }${ offsetFormatted }` : 'UTC' )
	);
}
