import { DOMAIN, type Message } from './message';

// No date and no version, so that the file changes only when the code does.
const HEADERS = [
	'Project-Id-Version: Draft Blocks',
	'MIME-Version: 1.0',
	'Content-Type: text/plain; charset=UTF-8',
	'Content-Transfer-Encoding: 8bit',
	`X-Domain: ${ DOMAIN }`,
];

// JSON escapes quotes, backslashes, tabs and line breaks as gettext does.
const quote = ( text: string ) => JSON.stringify( text );

function entry( { text, plural, context, comments, files }: Message ) {
	return [
		...comments.map( ( comment ) => `#. ${ comment }` ),
		...files.map( ( file ) => `#: ${ file }` ),
		...( context ? [ `msgctxt ${ quote( context ) }` ] : [] ),
		`msgid ${ quote( text ) }`,
		...( plural
			? [
					`msgid_plural ${ quote( plural ) }`,
					'msgstr[0] ""',
					'msgstr[1] ""',
				]
			: [ 'msgstr ""' ] ),
	];
}

/** Writes messages as a gettext template. */
export function formatTemplate( messages: Message[] ): string {
	const head = [
		'# Made by `npm run i18n`. Licensed under GPL-2.0-or-later, like the plugin.',
		'msgid ""',
		'msgstr ""',
		...HEADERS.map( ( header ) => quote( `${ header }\n` ) ),
	];
	return [ head, ...messages.map( entry ) ]
		.map( ( lines ) => `${ lines.join( '\n' ) }\n` )
		.join( '\n' );
}
