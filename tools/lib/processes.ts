import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync, openSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './paths';

interface Options {
	cwd?: string;
	env?: NodeJS.ProcessEnv;
}

const children = new Set< ChildProcess >();

/**
 * Runs a tool's body. However the tool ends, what it started ends with it.
 *
 * @param body Resolves to the exit code.
 */
export function main( body: () => Promise< number > ): void {
	process.on( 'exit', () => children.forEach( ( child ) => child.kill() ) );
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] as const ) {
		process.on( signal, () =>
			process.exit( 128 + constants.signals[ signal ] )
		);
	}
	body().then( process.exit, ( error: unknown ) => {
		console.error( messageOf( error ) );
		process.exit( 1 );
	} );
}

export function messageOf( error: unknown ): string {
	return error instanceof Error ? error.message : String( error );
}

/**
 * Finds a program. Debian keeps servers in `sbin`, which is not on an ordinary user's PATH.
 *
 * @param names The program's names, best first.
 */
export function findProgram( ...names: string[] ): string | undefined {
	const folders = [
		...( process.env.PATH ?? '' ).split( path.delimiter ),
		'/usr/sbin',
		'/usr/libexec',
	];
	return names
		.flatMap( ( name ) => folders.map( ( dir ) => path.join( dir, name ) ) )
		.find( ( file ) => existsSync( file ) );
}

function exitCode( child: ChildProcess ): Promise< number > {
	children.add( child );
	return new Promise< number >( ( resolve, reject ) => {
		child.on( 'error', ( error ) =>
			reject(
				new Error(
					`Could not run ${ child.spawnfile }: ${ error.message }`
				)
			)
		);
		child.on( 'close', ( code ) => resolve( code ?? 1 ) );
	} ).finally( () => children.delete( child ) );
}

function spawnOptions( { cwd = ROOT, env }: Options ) {
	return { cwd, env: { ...process.env, ...env } };
}

/**
 * Runs a command and resolves to its exit code.
 *
 * @param command The program and its arguments.
 * @param options `log` is a file for the output, which otherwise goes to ours.
 */
export function run(
	command: string[],
	options: Options & { log?: string; timeout?: number } = {}
): Promise< number > {
	const [ program = '', ...args ] = command;
	const output = options.log ? openSync( options.log, 'w' ) : 1;
	const child = spawn( program, args, {
		...spawnOptions( options ),
		stdio: [ 'inherit', output, output ],
	} );
	if ( options.timeout ) {
		// Not spawn's own option, whose timer keeps Node alive after a failure to start.
		setTimeout( () => child.kill(), options.timeout ).unref();
	}
	return exitCode( child );
}

/**
 * Runs a command quietly and resolves to its standard output. If it fails, the error holds all that it printed.
 *
 * @param command The program and its arguments.
 * @param options Its folder and extra environment.
 */
export async function capture(
	command: string[],
	options: Options = {}
): Promise< string > {
	const [ program = '', ...args ] = command;
	const child = spawn( program, args, spawnOptions( options ) );
	let output = '';
	let errors = '';
	child.stdin.end();
	child.stdout.on( 'data', ( chunk ) => ( output += chunk ) );
	child.stderr.on( 'data', ( chunk ) => ( errors += chunk ) );
	if ( ( await exitCode( child ) ) !== 0 ) {
		throw new Error(
			`${ command.join( ' ' ) } failed:\n${ output }${ errors }`
		);
	}
	return output;
}

/**
 * Starts a throwaway server and waits until it is ready.
 *
 * It runs in a process group of its own, under a shell that holds a pipe from this process and ends the
 * group when the pipe closes. So neither it nor its workers outlive us, even if we are killed.
 *
 * @param command The program and its arguments.
 * @param options `log` is a file for the output; `ready` matches the line that says it is listening.
 */
export async function startServer(
	command: string[],
	options: Options & { log: string; ready: RegExp }
): Promise< RegExpExecArray > {
	const output = openSync( options.log, 'a' );
	const guard = '( "$@"; kill -KILL 0 ) & read _; kill -KILL 0';
	const shell = spawn( 'sh', [ '-c', guard, 'sh', ...command ], {
		...spawnOptions( options ),
		detached: true,
		stdio: [ 'pipe', output, output ],
	} );
	// First, so that the server is gone before its folder is removed.
	process.prependListener( 'exit', () => {
		if ( shell.pid && ! shell.signalCode ) {
			process.kill( -shell.pid, 'SIGKILL' );
		}
	} );

	const deadline = Date.now() + 120_000;
	for (;;) {
		const log = readFileSync( options.log, 'utf8' );
		const match = options.ready.exec( log );
		if ( match ) {
			return match;
		}
		if ( shell.signalCode || Date.now() > deadline ) {
			throw new Error( `${ command[ 0 ] } did not start:\n${ log }` );
		}
		await sleep( 25 );
	}
}
