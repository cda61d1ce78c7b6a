/**
 * `npm run site`: serves a throwaway WordPress with this plugin.
 */
import { findCore } from './core';
import { main } from './lib/processes';
import { startPlayground } from './playground';

main( async () => {
	console.log( 'Starting WordPress…' );
	const site = await startPlayground( await findCore() );

	console.log( `
  Site      ${ site.url }/
  New post  ${ site.url }/wp-admin/post-new.php
  Log in    admin / password
  PHP log   ${ site.log }

Ctrl+C stops it. The site is thrown away then, with anything that you wrote in it.` );
	return new Promise( () => {} );
} );
