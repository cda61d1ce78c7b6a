/**
 * The site under measurement. Both sides share its server and database, so that they differ in nothing but the plugin.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../lib/paths';
import { capture } from '../lib/processes';
import { writeZip } from '../lib/zip';
import { createSite, type Site } from '../site';
import type { Time } from './rounds';

/** What probe.php reports. */
export interface Cost extends Time {
	/** The peak, in bytes above the start. */
	memory: number;
	queries: number;
	/** The plugin's files that were loaded. */
	files: string[];
	body: string;
}

/** A visitor or a logged-in user, for whom the plugin is on, off, or replaced by an empty one. */
export interface Client {
	url: string;
	cookies: string[];
	nonce?: string;
}

/** A GET request. */
export interface Visit {
	client: Client;
	address: string;
}

/** What a measure is given. It multiplies its usual number of rounds by `effort`. */
export interface Bench {
	site: Site;
	wp?: string;
	effort: number;
}

export async function createBenchSite( wp?: string ): Promise< Site > {
	const zip = path.join( temporaryFolder( 'wp-zip' ), 'draft-blocks.zip' );
	writeZip( zip );
	const site = await createSite( { wp, plugin: { zip }, serve: true } );
	const config = path.join( site.folder, 'wp-config.php' );
	const probe = JSON.stringify( path.join( __dirname, 'probe.php' ) );
	writeFileSync(
		config,
		readFileSync( config, 'utf8' ).replace(
			'<?php',
			() => `<?php require ${ probe };`
		)
	);
	writeFileSync(
		path.join( site.folder, 'wp-content/plugins/empty.php' ),
		'<?php /* Plugin Name: Empty */'
	);
	// The background work that follows activation.
	await send( visitor( site, 'on' ), '/wp-cron.php' );
	return site;
}

/**
 * Gives a function that runs one step of a PHP script on a site, and reads the JSON that it prints.
 *
 * @param site   The site.
 * @param script A file in this folder.
 */
export function stepsOf( site: Site, script: string ) {
	const file = path.join( __dirname, script );
	const php = [ 'php', '-d', 'opcache.enable_cli=1', file, site.folder ];
	return async < Result >( ...args: ( string | number )[] ) =>
		JSON.parse(
			await capture( [ ...php, ...args.map( String ) ] )
		) as Result;
}

async function send( client: Client, address: string, init: RequestInit = {} ) {
	const response = await fetch( new URL( address, client.url ), {
		...init,
		redirect: 'manual',
		headers: {
			Cookie: client.cookies.join( '; ' ),
			...( client.nonce && { 'X-WP-Nonce': client.nonce } ),
			...init.headers,
		},
	} );
	const body = await response.text();
	if ( response.status >= 400 ) {
		throw new Error(
			`${ address } answered ${ response.status }: ${ body.slice( 0, 500 ) }`
		);
	}
	return { body, cookies: response.headers.getSetCookie() };
}

export function visitor(
	{ url }: Site,
	plugin: 'on' | 'off' | 'empty'
): Client {
	return { url, cookies: [ `bench_plugin=${ plugin }` ] };
}

export async function logIn( guest: Client, log = 'admin' ): Promise< Client > {
	const { cookies } = await send( guest, '/wp-login.php', {
		method: 'POST',
		body: new URLSearchParams( { log, pwd: 'password' } ),
	} );
	const pairs = cookies.map( ( cookie ) => cookie.replace( /;.*/, '' ) );
	const user = {
		...guest,
		cookies: [ ...new Set( [ ...guest.cookies, ...pairs ] ) ],
	};
	const nonce = '/wp-admin/admin-ajax.php?action=rest-nonce';
	return { ...user, nonce: ( await send( user, nonce ) ).body };
}

/**
 * Makes a request and reads what it cost.
 *
 * @param client  Who asks.
 * @param task    `request` for all of it, or one of the tasks in probe.php.
 * @param address Where to.
 * @param data    Text to post as it is, or an object to post as JSON.
 */
export async function measure(
	client: Client,
	task: 'request' | 'update' | 'seal',
	address: string,
	data?: string | object
): Promise< Cost > {
	const isJson = typeof data === 'object';
	const { body } = await send( client, address, {
		method: data === undefined ? 'GET' : 'POST',
		body: isJson ? JSON.stringify( data ) : data,
		headers: {
			'X-Bench': task,
			...( isJson && { 'Content-Type': 'application/json' } ),
		},
	} );
	const end = body.lastIndexOf( '\n' );
	return { ...JSON.parse( body.slice( end ) ), body: body.slice( 0, end ) };
}

export async function post(
	user: Client,
	route: string,
	data: object
): Promise< { id: number; link: string; content: { raw: string } } > {
	const address = `/wp-json/wp/v2/${ route }`;
	return JSON.parse(
		( await measure( user, 'request', address, data ) ).body
	);
}

export function publish( user: Client, content: string ) {
	return post( user, 'posts', { title: 'Post', status: 'publish', content } );
}
