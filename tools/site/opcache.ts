import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../lib/paths';

/**
 * Lets the PHP processes that this one starts from now on, and theirs, share compiled code through files.
 * Compiling WordPress is otherwise most of what a short process does.
 */
export function shareCompiledPhp(): void {
	const folder = temporaryFolder( 'wp-opcache' );
	const settings = [
		'opcache.enable_cli=1',
		`opcache.file_cache="${ folder }"`,
		'opcache.file_cache_only=1',
		'opcache.file_cache_consistency_checks=0',
		'opcache.optimization_level=0',
		// So that every process raises the deprecations that PHP finds while compiling.
		'opcache.record_warnings=1',
	];
	writeFileSync( path.join( folder, 'opcache.ini' ), settings.join( '\n' ) );
	// An empty entry stands for PHP's own folder of settings.
	process.env.PHP_INI_SCAN_DIR = `${ process.env.PHP_INI_SCAN_DIR ?? '' }${ path.delimiter }${ folder }`;
}
