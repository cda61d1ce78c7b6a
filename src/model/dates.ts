/**
 * Reads and writes the dates of a schedule. PHP applies the same rule: tests/fixtures/dates.json.
 */

const DATE =
	/^(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/**
 * Reads an ISO 8601 date and time. One without a zone is unreadable, because a guess could publish hours early.
 *
 * @param value Whatever the markup holds.
 * @return A Unix time in seconds, or nothing when it is unreadable.
 */
export function readDate( value: unknown ): number | undefined {
	const [ text, day = '' ] =
		( typeof value === 'string' && DATE.exec( value ) ) || [];
	// `Date` rolls 31 April over to May, and gives a null JSON form to what it cannot read.
	const isRealDay = new Date( day ).toJSON()?.startsWith( day );

	return text && isRealDay && day >= '1970'
		? Date.parse( text.replace( /\.\d+/, '' ) ) / 1000
		: undefined;
}

/** Writes a date as blocks carry it. */
export function writeDate( time: number ): string {
	return new Date( time * 1000 ).toISOString().replace( /\.\d+/, '' );
}

/** Gives the present Unix time in seconds. */
export function now(): number {
	return Math.floor( Date.now() / 1000 );
}
