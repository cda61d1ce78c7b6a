/**
 * Work on many blocks or many posts, at a usual size and ten times that: bulk changes, lists and WP-CLI's commands.
 */
import path from 'node:path';
import { capture } from '../lib/processes';
import { countRow, timeRow, type Row } from './report';
import { alternate, pair, type Time } from './rounds';
import { createBenchSite, logIn, measure, stepsOf, visitor } from './site';
import type { Bench, Cost } from './site';

const WP_CLI = '../../vendor/wp-cli/wp-cli/php/boot-fs.php';

// Converting comes last, as it leaves no drafts.
const COMMANDS = [
	'list --format=ids',
	'reindex',
	'unseal --yes',
	'seal',
	'release publish RELEASE --dry-run',
	'convert --yes',
];

const LISTS = [
	{
		name: 'The posts list',
		ours: '/wp-admin/edit.php',
		base: '/wp-admin/edit.php',
	},
	{
		name: 'The overview’s page, against Tools',
		ours: '/wp-admin/tools.php?page=draft-blocks',
		base: '/wp-admin/tools.php',
	},
	{
		name: '`/drafts`, against the titles of as many posts',
		ours: '/wp-json/draft-blocks/v1/drafts?per_page=20',
		base: '/wp-json/wp/v2/posts?per_page=20&_fields=id,title,link',
	},
];

export async function bulk( { wp, effort }: Bench ): Promise< Row[] > {
	const php = stepsOf( await createBenchSite( wp ), 'jobs.php' );
	const rounds = Math.ceil( 3 * effort );

	const rows: Row[] = [];
	for ( const action of [ 'publish', 'discard', 'reschedule' ] ) {
		for ( const checks of [ 'none', 'checks' ] ) {
			const time = ( sections: number ) =>
				php< Time[] >( 'change', action, sections, checks, rounds );
			const name =
				checks === 'none'
					? `One batch to ${ action } 100 drafts in 100 sections, against 10 in 10`
					: '… with four required checks';
			rows.push(
				timeRow( name, pair( await time( 100 ), await time( 10 ) ), 12 )
			);
		}
	}
	return rows;
}

export async function lists( { wp, effort }: Bench ): Promise< Row[] > {
	const site = await createBenchSite( wp );
	const on = await logIn( visitor( site, 'on' ) );
	const off = await logIn( visitor( site, 'off' ) );

	const rows: Row[] = [];
	for ( const sections of [ 10, 100 ] ) {
		await stepsOf( site, 'jobs.php' )( 'seed', 20, sections );
		for ( const { name, ours, base } of LISTS ) {
			const pairs = await alternate( Math.ceil( 20 * effort ), {
				ours: () => measure( on, 'request', ours ),
				base: () => measure( off, 'request', base ),
			} );
			rows.push(
				timeRow( `${ name }, posts of ${ sections } sections`, pairs )
			);
		}
	}

	const parents = Array.from( { length: 5000 }, ( _, index ) => index + 1 );
	const files = `/wp-json/wp/v2/media?parent=${ parents.join() }`;
	const queries = async ( plugin: 'on' | 'off' ) =>
		( await measure( visitor( site, plugin ), 'request', files ) ).queries;
	const extra = ( await queries( 'on' ) ) - ( await queries( 'off' ) );
	return [
		...rows,
		countRow( 'Extra queries for the files of 5,000 parents', extra, 5 ),
	];
}

export async function commands( { wp, effort }: Bench ): Promise< Row[] > {
	const site = await createBenchSite( wp );
	const cli = [
		'php',
		path.join( __dirname, WP_CLI ),
		`--path=${ site.folder }`,
		`--require=${ path.join( __dirname, 'command.php' ) }`,
		'--allow-root',
		'draft-blocks',
	];
	const runAll = async ( posts: number ) => {
		// 84 sections are 370 KB.
		const seed = stepsOf( site, 'jobs.php' );
		const release = await seed< string >( 'seed', posts, 84 );
		const costs: Cost[] = [];
		for ( const command of COMMANDS ) {
			const args = command.replace( 'RELEASE', release ).split( ' ' );
			const output = ( await capture( [ ...cli, ...args ] ) ).trim();
			costs.push(
				JSON.parse( output.slice( output.lastIndexOf( '\n' ) ) )
			);
		}
		return costs;
	};

	const few = Math.ceil( 40 * effort );
	const base = await runAll( few );
	return pair( await runAll( 10 * few ), base ).flatMap( ( costs, index ) => [
		timeRow(
			`\`${ COMMANDS[ index ] }\` for ${ 10 * few } posts of 370 KB, against ${ few }`,
			[ costs ],
			12
		),
		countRow(
			'… peak memory, in MB above the start',
			Math.ceil( costs.ours.memory / 2 ** 20 ),
			48
		),
	] );
}
