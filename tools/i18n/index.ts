/**
 * `npm run i18n`: writes the translation template.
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
