/**
 * `npm run i18n`: writes the translation template.
 *
 * The extractor is our own because the template must name the built chunk that holds each text. `@wp-blocks/make-pot` 1.6.6
 * finds no call in webpack's output, `wp-pot` 2.0.0 reads only PHP, and `@wordpress/babel-plugin-makepot` runs before the
 * chunks are formed. CI cannot install `wp-cli/i18n-command`, so that has not been tried.
 */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../lib/paths';
import { main } from '../lib/processes';
import { collectMessages } from './collect';
import { DOMAIN } from './message';
import { formatTemplate } from './template';

main( async () => {
	const file = `languages/${ DOMAIN }.pot`;
	const messages = collectMessages( ROOT );
	writeFileSync( path.join( ROOT, file ), formatTemplate( messages ) );
	console.log( `Wrote ${ messages.length } texts to ${ file }` );
	return 0;
} );
