/**
 * Gathers a plugin's files as the Mustache templates that create-block reads.
 */
const fs = require( 'node:fs' );
const { tmpdir } = require( 'node:os' );
const path = require( 'node:path' );

const ROOT = path.dirname( __dirname );

// Taken from this repository, without their tests. A folder ends in a slash.
const SHARED = [
	'.editorconfig',
	'.stylelintrc.json',
	'LICENSE',
	'prettier.config.js',
	'src/hoc/',
	'tests/e2e/support/global-setup.ts',
	'tools/core/',
	'tools/lib/chromium.ts',
	'tools/lib/paths.ts',
	'tools/lib/processes.ts',
	'tools/playground/index.ts',
	'tools/playground/loopback.ts',
	'tools/playground/sockets.php',
	'tools/site/offline.php',
];

// The files are plain source, which linters can read, of a plugin with these names.
/** @type {Record< string, string >} */
const PLACEHOLDERS = {
	"'my-extension'": "'<%&textdomain%>'",
	'my-extension': '<%&slug%>',
	'My Extension': '<%&quotedTitle%>',
	My_Extension: '<%&phpNamespace%>',
	myExtension: '<%&camelCase%>',
	// In the shared files.
	'draft-blocks': '<%&slug%>',
	DraftBlocks: '<%&phpNamespace%>',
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

/**
 * @param {string} variant The folder whose files are added to those of plugin/.
 * @return {string} A folder of templates, which is removed when the process ends.
 */
function stageTemplates( variant ) {
	const stage = fs.mkdtempSync( path.join( tmpdir(), 'wp-template-' ) );
	process.on( 'exit', () => fs.rmSync( stage, { recursive: true } ) );

	const own = [ 'plugin', variant ].flatMap( ( folder ) =>
		filesIn( `template/${ folder }` ).map( ( file ) => ( {
			from: `template/${ folder }/${ file }`,
			to: file,
		} ) )
	);
	const shared = SHARED.flatMap( ( name ) =>
		name.endsWith( '/' )
			? filesIn( name )
					.filter(
						( file ) => ! file.startsWith( `test${ path.sep }` )
					)
					.map( ( file ) => name + file )
			: name
	).map( ( file ) => ( { from: file, to: file } ) );

	for ( const { from, to } of [ ...own, ...shared ] ) {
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
