/**
 * Measures working out and staging the difference for Save for later. It is pure, so it runs here, in Node. That
 * leaves out core's reading and writing of the blocks, which comes before it.
 */
import assert from 'node:assert';
import { findDifference } from '../../src/model/difference';
import { stageEdits } from '../../src/model/difference/stage';
import { countRow, timeRow, type Row } from './report';
import { median, type Pair, type Time } from './rounds';
import { sections as writeSections } from './sections';
import type { Bench } from './site';

const SITE = {
	templateLock: false as const,
	canBeDraft: () => true,
	canBeTwice: () => true,
};

type Version = ( sections: string[] ) => string[];

const reword = ( section: string ) =>
	section.replaceAll( /<p\b[^>]*>/g, '$&New. ' );

const EDITS: Record< string, Version > = {
	'one section in fifty edited': ( sections ) =>
		sections.map( ( each, index ) =>
			index % 50 ? each : reword( each )
		),
	'every paragraph edited': ( sections ) => sections.map( reword ),
	'the sections reversed': ( sections ) => sections.toReversed(),
};

function measure( sections: string[], edit: Version ): Time {
	const saved = { markup: sections.join( '\n\n' ), footnotes: [] };
	const edited = { markup: edit( sections ).join( '\n\n' ), footnotes: [] };

	const [ start, cpuStart ] = [ performance.now(), process.cpuUsage() ];
	const found = findDifference( saved, saved.markup, edited, SITE );
	stageEdits( found, new Set( found.edits.keys() ), 'release' );
	const { user, system } = process.cpuUsage( cpuStart );

	return {
		elapsed: performance.now() - start,
		cpu: ( user + system ) / 1000,
	};
}

export async function difference( { site, effort }: Bench ): Promise< Row[] > {
	// A pattern's inner blocks are indented.
	const large = ( await writeSections( site, 600 ) ).split(
		/\n\n(?=<!-- wp:)/
	);
	assert.equal( large.length, 600 );

	return Object.entries( EDITS ).flatMap( ( [ name, edit ] ) => {
		const pairs = Array.from(
			{ length: Math.ceil( 10 * effort ) },
			(): Pair< Time > => ( {
				base: measure( large.slice( 0, 60 ), edit ),
				ours: measure( large, edit ),
			} )
		);
		const time = median( pairs.map( ( { base } ) => base.cpu ) );

		return [
			countRow(
				`Saving 60 sections for later, ${ name }: the difference, in ms of CPU time`,
				Math.ceil( time ),
				100
			),
			timeRow( '… 600 sections, against 60', pairs, 12 ),
		];
	} );
}
