import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { collectMessages } from '../i18n/collect';
import { formatTemplate } from '../i18n/template';

const PLUGIN = {
	'plugin.php': '<?php\n/**\n * Plugin Name: Sample\n */',
	'block.json': '{"title":"Title","description":"About","keywords":["key"]}',
	'includes/a.php': String.raw`<?php
		/* translators: %d: How many. */
		_n( '%d loaf', '%d loaves', count( array( 1, 2 ) ), 'draft-blocks' );
		\esc_html_x( 'It\'s "a\b"', "two\nlines", 'draft-blocks' );
		__( 'Shared', 'draft-blocks' ); __( 'From core' ); // __( 'Unused', 'draft-blocks' );`,
	'src/a.tsx': `
		// translators: %s: A name.
		const a = <p title={ __( 'Hi %s', 'draft-blocks' ) }>{ __( 'Shared', 'draft-blocks' ) }</p>;`,
	'src/test/a.test.ts': `__( 'Only in a test', 'draft-blocks' );`,
	'build/index.js': `(0,t.__)("Shared","draft-blocks"),(0,t.__)("From a library")`,
	'build/lazy.js': `/* translators: moved */(0,t.__)("Hi %s","draft-blocks")`,
};

function templateOf( files: Record< string, string > ): string {
	const root = mkdtempSync( path.join( tmpdir(), 'wp-i18n-' ) );
	try {
		for ( const [ name, text ] of Object.entries( files ) ) {
			const file = path.join( root, name );
			mkdirSync( path.dirname( file ), { recursive: true } );
			writeFileSync( file, text );
		}
		return formatTemplate( collectMessages( root ) );
	} finally {
		rmSync( root, { recursive: true } );
	}
}

test( 'the template has our texts, with the built files that hold them', () => {
	const entries = templateOf( PLUGIN ).trim().split( '\n\n' ).slice( 1 );

	expect( entries.map( ( text ) => text.replaceAll( '\n', ' | ' ) ) ).toEqual(
		[
			'#. Plugin Name of the plugin | #: plugin.php | msgid "Sample" | msgstr ""',
			'#: block.json | msgctxt "block title" | msgid "Title" | msgstr ""',
			'#: block.json | msgctxt "block description" | msgid "About" | msgstr ""',
			'#: block.json | msgctxt "block keyword" | msgid "key" | msgstr ""',
			'#. translators: %d: How many. | #: includes/a.php:3 | msgid "%d loaf" | msgid_plural "%d loaves" | msgstr[0] "" | msgstr[1] ""',
			String.raw`#: includes/a.php:4 | msgctxt "two\nlines" | msgid "It's \"a\\b\"" | msgstr ""`,
			'#: includes/a.php:5 | #: src/a.tsx:3 | #: build/index.js:1 | msgid "Shared" | msgstr ""',
			'#. translators: %s: A name. | #: src/a.tsx:3 | #: build/lazy.js:1 | msgid "Hi %s" | msgstr ""',
		]
	);
} );

test.each( [
	[ 'includes/a.php', `<?php __( "Hi $name", 'draft-blocks' );` ],
	[ 'build/index.js', `(0,t.__)(e?"On":"Off","draft-blocks")` ],
] )( 'a text that is not a literal is an error in %s', ( file, code ) => {
	expect( () => templateOf( { ...PLUGIN, [ file ]: code } ) ).toThrow(
		`${ file }:1: the text of __() must be one literal string.`
	);
} );
