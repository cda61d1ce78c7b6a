/**
 * Gathers a plugin's files as the Mustache templates that create-block reads.
 */
const fs = require( 'node:fs' );
const { tmpdir } = require( 'node:os' );
const path = require( 'node:path' );

const ROOT = path.dirname( __dirname );

// Taken from this repository as they are.
const SHARED = [
	'.editorconfig',
	'.stylelintrc.json',
	'LICENSE',
	'prettier.config.js',
];

// The files in plugin/ are plain source, which linters can read, of a plugin with these names.
/** @type {Record< string, string >} */
const PLACEHOLDERS = {
	"'my-extension'": "'<%&textdomain%>'",
	'my-extension': '<%&slug%>',
	'My Extension': '<%&title%>',
	My_Extension: '<%&phpNamespace%>',
	myExtension: '<%&camelCase%>',
};
const PLACEHOLDER = new RegExp( Object.keys( PLACEHOLDERS ).join( '|' ), 'g' );

/**
 * @param {string} folder From the repository's top level.
 * @return {string[]} Its files at any depth, by their paths from it.
 */
function filesIn( folder ) {
	return fs
		.readdirSync( path.join( ROOT, folder ), { recursive: true } )
		.map( String )
		.filter( ( file ) =>
			fs.statSync( path.join( ROOT, folder, file ) ).isFile()
		);
}

/** @return {string} A folder of templates, which is removed when the process ends. */
function stageTemplates() {
	const stage = fs.mkdtempSync( path.join( tmpdir(), 'wp-template-' ) );
	process.on( 'exit', () => fs.rmSync( stage, { recursive: true } ) );

	const files = [
		...filesIn( 'template/plugin' ).map( ( file ) => ( {
			from: `template/plugin/${ file }`,
			to: file,
		} ) ),
		...filesIn( 'src/hoc' )
			.filter( ( file ) => ! file.startsWith( `test${ path.sep }` ) )
			.map( ( file ) => `src/hoc/${ file }` )
			.concat( SHARED )
			.map( ( file ) => ( { from: file, to: file } ) ),
	];
	for ( const { from, to } of files ) {
		const source = fs
			.readFileSync( path.join( ROOT, from ), 'utf8' )
			.replace( PLACEHOLDER, ( name ) => PLACEHOLDERS[ name ] ?? name );
		const target = path.join( stage, `${ to }.mustache` );
		fs.mkdirSync( path.dirname( target ), { recursive: true } );
		// The first line changes Mustache's delimiters, since `{{` occurs in JSX.
		fs.writeFileSync( target, `{{=<% %>=}}\n${ source }` );
	}
	return stage;
}

module.exports = { stageTemplates };
