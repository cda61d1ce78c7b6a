/**
 * Turns results into the rows of a Markdown table.
 */
import { median, medianRange, type Pair, type Time } from './rounds';

export interface Row {
	cells: string[];
	isMiss: boolean;
}

const COLUMNS = [
	'Measure',
	'Ours',
	'Against',
	'Ratio (95% range)',
	'CPU ratio',
	'Target',
	'Result',
];

function ratios< Value >(
	pairs: Pair< Value >[],
	read: ( value: Value ) => number
): number[] {
	return pairs.map( ( { ours, base } ) => read( ours ) / read( base ) );
}

function describeRatios( values: number[] ): string {
	// A difference of a few percent needs a third decimal.
	const digits = Math.abs( median( values ) - 1 ) < 0.1 ? 3 : 2;
	if ( values.length === 1 ) {
		// A count, which is the same in every run.
		return median( values ).toFixed( digits + 1 );
	}
	const range = medianRange( values ).map( ( end ) => end.toFixed( digits ) );
	return `${ median( values ).toFixed( digits ) } (${ range.join( '–' ) })`;
}

function judge( values: number[], target: number ): string {
	const [ low, high ] = medianRange( values );
	const verdict = median( values ) <= target ? 'Met' : '**Missed**';
	return low <= target && target < high
		? `${ verdict }, within noise`
		: verdict;
}

/**
 * Compares by the median of the rounds' ratios.
 *
 * @param name   What was measured.
 * @param pairs  The rounds.
 * @param unit   The values' unit.
 * @param target The highest ratio allowed, if there is one.
 * @param cpu    The same rounds' CPU time.
 */
export function ratioRow(
	name: string,
	pairs: Pair< number >[],
	unit: string,
	target?: number,
	cpu?: number[]
): Row {
	const values = ratios( pairs, Number );
	const typical = ( side: 'ours' | 'base' ) =>
		`${ median( pairs.map( ( pair ) => pair[ side ] ) ).toFixed( 1 ) } ${ unit }`;
	return {
		cells: [
			name,
			typical( 'ours' ),
			typical( 'base' ),
			describeRatios( values ),
			cpu ? describeRatios( cpu ) : '',
			target === undefined ? 'None' : `≤ ${ target }`,
			target === undefined ? '' : judge( values, target ),
		],
		// Written so that a result that is not a number is a miss.
		isMiss: ! ( median( values ) <= ( target ?? Infinity ) ),
	};
}

export function pick< Value >(
	pairs: Pair< Value >[],
	read: ( value: Value ) => number
): Pair< number >[] {
	return pairs.map( ( { ours, base } ) => ( {
		ours: read( ours ),
		base: read( base ),
	} ) );
}

export function timeRow(
	name: string,
	pairs: Pair< Time >[],
	target?: number
): Row {
	return ratioRow(
		name,
		pick( pairs, ( { elapsed } ) => elapsed ),
		'ms',
		target,
		ratios( pairs, ( { cpu } ) => cpu )
	);
}

/**
 * Reports something that is the same in every run.
 *
 * @param name  What was counted.
 * @param count How many there were.
 * @param most  How many are allowed, if there is a limit.
 */
export function countRow( name: string, count: number, most?: number ): Row {
	const isMiss = ! ( count <= ( most ?? Infinity ) );
	const verdict = isMiss ? '**Missed**' : 'Met';
	const judged =
		most === undefined
			? [ 'None', '' ]
			: [ most ? `≤ ${ most }` : '0', verdict ];
	return { cells: [ name, String( count ), '', '', '', ...judged ], isMiss };
}

export function tableLine( cells: string[] ): string {
	return `| ${ cells.join( ' | ' ) } |`;
}

export const TABLE_HEAD = `${ tableLine( COLUMNS ) }\n|${ '---|'.repeat( COLUMNS.length ) }`;
