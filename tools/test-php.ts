/**
 * `npm run test:php`: PHPUnit on a fresh WordPress. Arguments that it does not know go to PHPUnit.
 */
import { existsSync } from 'node:fs';
import { takeFlag, takeOption } from './lib/arguments';
import { main, run } from './lib/processes';
import { createSite } from './site';
import { USES_SQLITE } from './site/database';
import { shareCompiledPhp } from './site/opcache';

main( async () => {
	const args = process.argv.slice( 2 );
	const wp = takeOption( args, 'wp' );
	const multisite = takeFlag( args, 'multisite' );
	shareCompiledPhp();
	const site = await createSite( { wp, multisite } );
	console.log(
		`WordPress ${ site.version }${ multisite ? ', multisite' : '' }`
	);

	// PHPUnit 9 takes one path and silently ignores the others.
	const paths = args.filter(
		( arg ) => arg.includes( 'tests/phpunit' ) && existsSync( arg )
	);
	const options = args.filter( ( arg ) => ! paths.includes( arg ) );
	const excluded = [
		multisite ? 'single-site' : 'multisite',
		...( ( wp || multisite ) && ! paths.length ? [ 'once' ] : [] ),
		...( USES_SQLITE ? [ 'database-server' ] : [] ),
	];
	const phpunit = [
		...[ 'php', '-d', 'memory_limit=1G', 'vendor/bin/phpunit' ],
		...[ '--exclude-group', excluded.join() ],
	];
	let failure = 0;
	for ( const target of paths.length
		? paths.map( ( p ) => [ p ] )
		: [ [] ] ) {
		const code = await run( [ ...phpunit, ...options, ...target ], {
			env: { WP_SITE_DIR: site.folder },
		} );
		failure ||= code;
	}
	return failure;
} );
