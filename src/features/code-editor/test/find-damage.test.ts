import { readFileSync } from 'node:fs';
import { parse } from '@wordpress/block-serialization-default-parser';
import { isDraft } from '../../../model/fields';
import { mendMarks } from '../../draft/mend-marks';
import typos from '../../../../tests/fixtures/typos.json';
import { findDamagedLine } from '../find-damage';

const MARKUP = readFileSync( 'tests/fixtures/typos.html', 'utf8' );
const KEYS = '<>!-/ :{}",xW1\n';

const liveText = ( blocks ) =>
	blocks
		.filter( ( { attrs } ) => ! isDraft( attrs ?? {} ) )
		.map(
			( { attrs, innerHTML, innerBlocks } ) =>
				JSON.stringify( attrs ) + innerHTML + liveText( innerBlocks )
		)
		.join();

/** Tells whether the visual editor would get the same drafts and the same live text. */
function isHarmless( markup: string ) {
	const live = liveText( parse( mendMarks( markup ) ) );
	return ! live.includes( 'SECRET' ) && live.match( /PUBLIC/g )?.length === 3;
}

it.each( typos )(
	'%j typed as %j is mended, or named by its line',
	( from, to, line ) => {
		const markup = MARKUP.replace( from, to );

		expect(
			findDamagedLine( markup ) ?? ( isHarmless( markup ) && line )
		).toBe( line );
	}
);

it( 'no single slip in a delimiter publishes a draft or hides live text', () => {
	const slips = [ ...MARKUP.matchAll( /<!--.*?-->/g ) ].flatMap(
		( { 0: delimiter, index } ) => {
			const edit = ( at: number, length: number, text = '' ) =>
				MARKUP.slice( 0, at ) + text + MARKUP.slice( at + length );

			return [
				edit( index, delimiter.length ),
				...[ ...delimiter ].flatMap( ( character, offset ) => {
					const at = index + offset;
					return [
						edit( at, 1 ),
						edit( at, 2, MARKUP[ at + 1 ] + character ),
						...[ ...KEYS ].flatMap( ( key ) => [
							edit( at, 0, key ),
							edit( at, 1, key ),
						] ),
					];
				} ),
			];
		}
	);
	// One in five, unless `FUZZ_RUNS` asks for a long run.
	const accepted = slips
		.filter( ( _, index ) => process.env.FUZZ_RUNS || index % 5 === 0 )
		.filter( ( markup ) => ! findDamagedLine( markup ) );

	expect( accepted.length ).toBeGreaterThan( 200 );
	expect(
		accepted.filter( ( markup ) => ! isHarmless( markup ) ).slice( 0, 3 )
	).toEqual( [] );
} );

it( 'finds the deleted opener of the only draft, and leaves other content alone', () => {
	const typed = '\n<p>Text</p>\n<!-- /wp:paragraph -->';

	expect( findDamagedLine( typed, MARKUP ) ).toBe( 3 );
	expect( findDamagedLine( typed ) ).toBeUndefined();
	expect( findDamagedLine( MARKUP ) ).toBeUndefined();
	expect(
		findDamagedLine( '<style><!-- .thisblog { color: red } --></style>' )
	).toBeUndefined();
} );
