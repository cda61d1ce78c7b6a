/**
 * Measures working out and staging the difference for Save for later. It is pure, so it runs here, with no site. That
 * leaves out core's reading and writing of the blocks, which comes before it.
 */
import { findDifference } from '../../src/model/difference';
import { stageEdits } from '../../src/model/difference/stage';
import { countRow, timeRow, type Row } from './report';
import { median, type Pair, type Time } from './rounds';
import type { Bench } from './site';

const SITE = {
	templateLock: false as const,
	canBeDraft: () => true,
	canBeTwice: () => true,
};

type Version = ( sections: string[] ) => string[];

const reword = ( section: string ) => section.replaceAll( 'Text', 'New text' );

const EDITS: Record< string, Version > = {
	'one section in fifty edited': ( sections ) =>
		sections.map( ( each, index ) =>
			index % 50 ? each : reword( each )
		),
	'every paragraph edited': ( sections ) => sections.map( reword ),
	'the sections reversed': ( sections ) => sections.toReversed(),
};

// Five blocks: a group with a heading and three paragraphs.
function writeSection( _: unknown, number: number ): string {
	const paragraphs = [ 1, 2, 3 ].map(
		( line ) =>
			`<!-- wp:paragraph -->\n<p>Text ${ line } of section ${ number }, with <a href="/more">a link</a> and some more words.</p>\n<!-- /wp:paragraph -->`
	);

	return `<!-- wp:group {"layout":{"type":"constrained"}} -->\n<div class="wp-block-group"><!-- wp:heading -->\n<h2 class="wp-block-heading">Section ${ number }</h2>\n<!-- /wp:heading -->\n\n${ paragraphs.join( '\n\n' ) }</div>\n<!-- /wp:group -->`;
}

function measure( blocks: number, edit: Version ): Time {
	const sections = Array.from( { length: blocks / 5 }, writeSection );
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

export async function difference( {
	effort,
}: Pick< Bench, 'effort' > ): Promise< Row[] > {
	return Object.entries( EDITS ).flatMap( ( [ name, edit ] ) => {
		const pairs = Array.from(
			{ length: Math.ceil( 10 * effort ) },
			(): Pair< Time > => ( {
				base: measure( 1000, edit ),
				ours: measure( 10000, edit ),
			} )
		);
		const time = median( pairs.map( ( { base } ) => base.cpu ) );

		return [
			countRow(
				`Saving 1,000 blocks for later, ${ name }: the difference, in ms of CPU time`,
				Math.ceil( time ),
				100
			),
			timeRow( '… 10,000 blocks, against 1,000', pairs, 12 ),
		];
	} );
}
