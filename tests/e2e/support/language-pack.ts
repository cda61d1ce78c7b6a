/**
 * Installs tests/fixtures/de_DE.json as wordpress.org would deliver it: a PHP file, and a JSON file for each built
 * script that the template names.
 */
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { collectMessages } from '../../../tools/i18n/collect';
import { DOMAIN, keyOf } from '../../../tools/i18n/message';
import { ROOT } from '../../../tools/lib/paths';
import fixture from '../../fixtures/de_DE.json';

export const LOCALE = 'de_DE';

const translations: Record< string, string[] > = fixture.messages;

const phpFile = ( messages: Record< string, string[] > ) =>
	`<?php return array( 'messages' => array_map( fn ( $forms ) => implode( "\\0", $forms ), json_decode( <<<'JSON'\n${ JSON.stringify( messages ) }\nJSON, true ) ) );`;

/** Each built script's translations. Its own path is among them, so that a test can tell whether they were loaded. */
function byScript() {
	const scripts = new Map< string, Record< string, unknown > >();
	for ( const message of collectMessages( ROOT ) ) {
		for ( const reference of message.files ) {
			const file = /^build\/[^:]+/.exec( reference )?.[ 0 ];
			if ( file ) {
				scripts.set( file, {
					'': { lang: LOCALE, 'plural-forms': fixture.plurals },
					[ file ]: [ 'geladen' ],
					...scripts.get( file ),
					[ keyOf( message ) ]: translations[ keyOf( message ) ],
				} );
			}
		}
	}
	return scripts;
}

/** @param site The folder of the WordPress to install it in. */
export function installLanguagePack( site: string ) {
	const scripts = byScript();
	const files = new Map( [
		// A user can choose only a language that core has.
		[ `${ LOCALE }.l10n.php`, phpFile( {} ) ],
		[ `plugins/${ DOMAIN }-${ LOCALE }.l10n.php`, phpFile( translations ) ],
	] );
	for ( const [ file, messages ] of scripts ) {
		const hash = createHash( 'md5' ).update( file ).digest( 'hex' );
		files.set(
			`plugins/${ DOMAIN }-${ LOCALE }-${ hash }.json`,
			JSON.stringify( { locale_data: { messages } } )
		);
	}

	const folder = path.join( site, 'wp-content/languages' );
	mkdirSync( path.join( folder, 'plugins' ), { recursive: true } );
	files.forEach( ( text, name ) =>
		writeFileSync( path.join( folder, name ), text )
	);

	return {
		scripts: [ ...scripts.keys() ],
		remove: () =>
			files.forEach( ( _, name ) => rmSync( path.join( folder, name ) ) ),
	};
}
