/**
 * `npm run bench`: measures the plugin against the same site without it, and prints a Markdown table.
 * docs/performance.md describes the method.
 */
import { cpus, loadavg } from 'node:os';
import { takeFlag, takeOption } from '../lib/arguments';
import { capture, main } from '../lib/processes';
import { changes } from './changes';
import { checklist } from './checklist';
import { difference } from './difference';
import { counts, editor } from './editor';
import { growth } from './growth';
import { bulk, commands, lists } from './jobs';
import { overview } from './overview';
import { releases } from './releases';
import { TABLE_HEAD, tableLine, type Row } from './report';
import { save, scale } from './saves';
import { schedules } from './schedules';
import { search } from './search';
import { createBenchSite, type Bench } from './site';
import { instructions, readInstructions, reads, request } from './visits';

const MEASURES: Record< string, ( bench: Bench ) => Promise< Row[] > > = {
	request,
	instructions,
	reads,
	'read-instructions': readInstructions,
	editor,
	counts,
	save,
	scale,
	checklist,
	schedules,
	releases,
	changes,
	growth,
	overview,
	lists,
	bulk,
	commands,
	search,
	difference,
};

const USAGE = `Usage: npm run bench -- [--rounds=N] [--wp=6.8] [--no-build] [NAME…]
The names are ${ Object.keys( MEASURES ).join( ', ' ) }. --rounds=3 runs three times the usual rounds.`;

main( async () => {
	const names = process.argv.slice( 2 );
	const wp = takeOption( names, 'wp' );
	const effort = Number( takeOption( names, 'rounds' ) ?? 1 );
	const build = ! takeFlag( names, 'no-build' );
	const isKnown = ( name: string ) => Object.hasOwn( MEASURES, name );
	if ( ! ( effort > 0 && effort < Infinity ) || ! names.every( isKnown ) ) {
		throw new Error( USAGE );
	}

	const load = loadavg()[ 0 ]?.toFixed( 1 );
	if ( build ) {
		console.error( 'Building…' );
		await capture( [ 'npm', 'run', 'build' ] );
	}
	const site = await createBenchSite( wp );
	const php = await capture( [ 'php', '-r', 'echo PHP_VERSION;' ] );
	console.log(
		`WordPress ${ site.version }, PHP ${ php }, ${ cpus().length } cores of ${ cpus()[ 0 ]?.model.trim() }; load average ${ load } at the start.\n\n${ TABLE_HEAD }`
	);

	let misses = 0;
	for ( const [ name, run ] of Object.entries( MEASURES ) ) {
		if ( ! names.length || names.includes( name ) ) {
			for ( const { cells, isMiss } of await run( {
				site,
				wp,
				effort,
			} ) ) {
				console.log( tableLine( cells ) );
				misses += Number( isMiss );
			}
		}
	}
	console.log(
		`\nTargets missed: ${ misses }. The run took ${ Math.round( process.uptime() ) } s.`
	);
	return misses ? 1 : 0;
} );
