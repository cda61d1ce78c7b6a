/**
 * What the plugin costs a visitor.
 */
import assert from 'node:assert';
import { countInstructions } from './instructions';
import { markup } from './posts';
import { countRow, ratioRow, timeRow, type Row } from './report';
import { alternate } from './rounds';
import { addPlainPage, logIn, measure, publish, visitor } from './site';
import type { Bench, Client } from './site';
import notForVisitors from '../../tests/fixtures/not-for-visitors.json';

export async function render( { site, effort }: Bench ): Promise< Row[] > {
	const [ on, off ] = [ visitor( site, 'on' ), visitor( site, 'off' ) ];
	const admin = await logIn( on );
	const drafted = await publish( admin, markup( 1000, 'sections' ) );
	const deleted = await publish( admin, markup( 1000, 'sections deleted' ) );

	const pairs = await alternate( 200 * effort, {
		ours: () => measure( on, 'render', drafted.link ),
		base: () => measure( off, 'render', deleted.link ),
	} );
	const squeeze = ( html: string ) => html.replace( /\s+/g, '' );
	for ( const { ours, base } of pairs ) {
		assert(
			base.body.includes( 'Section 199' ) &&
				squeeze( ours.body ) === squeeze( base.body ),
			'The two sides did not render the same page.'
		);
	}

	return [
		timeRow(
			'Rendering 1,000 blocks, every fifth section a draft',
			pairs,
			1.02
		),
	];
}

export async function request( { site, effort }: Bench ): Promise< Row[] > {
	const [ on, off ] = [ visitor( site, 'on' ), visitor( site, 'off' ) ];
	const link = await addPlainPage( site );

	const compare = ( client: Client ) =>
		alternate( 300 * effort, {
			ours: () => measure( client, 'request', link ),
			base: () => measure( off, 'request', link ),
		} );

	const pairs = await compare( on );
	const floor = await compare( visitor( site, 'empty' ) );
	const { ours, base } = pairs.at( -1 ) ?? assert.fail( 'No rounds.' );
	assert(
		ours.files.length && ! base.files.length,
		'The plugin was not on for one side and off for the other.'
	);
	const assets = ( html: string ) =>
		html.split( /<(?:script|style|link)\b/ ).length;
	const unwanted = new RegExp( notForVisitors.join( '|' ) );

	return [
		timeRow( 'A whole request for a page with no drafts', pairs ),
		timeRow( '… with an empty plugin in place of ours', floor ),
		countRow( '… extra queries', ours.queries - base.queries, 0 ),
		countRow(
			'… extra scripts and styles',
			assets( ours.body ) - assets( base.body ),
			0
		),
		countRow(
			'… admin, REST or CLI files loaded',
			ours.files.filter( ( file ) => unwanted.test( file ) ).length,
			0
		),
		countRow( '… files of ours loaded', ours.files.length ),
	];
}

export async function instructions( { site }: Bench ): Promise< Row[] > {
	const page = await addPlainPage( site );
	const admin = await logIn( visitor( site, 'on' ) );
	const drafted = await publish( admin, markup( 1000, 'sections' ) );
	const deleted = await publish( admin, markup( 1000, 'sections deleted' ) );
	const compare = async (
		task: 'request' | 'render',
		ours: string,
		base: string
	) => [
		{
			ours: await countInstructions( site, 'on', task, ours ),
			base: await countInstructions( site, 'off', task, base ),
		},
	];

	return [
		ratioRow(
			'A whole request for a page with no drafts, in instructions',
			await compare( 'request', page, page ),
			'million',
			1.005
		),
		ratioRow(
			'Rendering 1,000 blocks, every fifth section a draft, in instructions',
			await compare( 'render', drafted.link, deleted.link ),
			'million',
			1.01
		),
	];
}
