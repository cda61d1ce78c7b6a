import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { messageOf, run } from './processes';

export interface Step {
	name: string;
	command: string[];
}

export interface Result {
	name: string;
	passed: boolean;
	seconds: number;
	output: string;
}

/** Ends a step that hangs. */
const TIME_LIMIT = 20 * 60_000;

async function runStep(
	{ name, command }: Step,
	logs: string
): Promise< Result > {
	const log = path.join( logs, `${ name }.log` );
	const start = Date.now();
	let passed = false;
	let output;
	try {
		passed = ( await run( command, { log, timeout: TIME_LIMIT } ) ) === 0;
		output = readFileSync( log, 'utf8' );
	} catch ( error ) {
		output = messageOf( error );
	}
	return { name, passed, output, seconds: ( Date.now() - start ) / 1000 };
}

/**
 * Runs every step, whether or not others fail, starting them in order as lanes come free.
 *
 * @return Their results, in the order of the steps.
 */
export async function runSteps(
	steps: Step[],
	options: {
		lanes: number;
		/** A folder for each step's output. */
		logs: string;
		onStart?: ( step: Step ) => void;
		onEnd?: ( result: Result ) => void;
	}
): Promise< Result[] > {
	mkdirSync( options.logs, { recursive: true } );
	const results: Result[] = [];
	// The lanes share this iterator, so each step is taken once.
	const waiting = steps.entries();
	const lane = async () => {
		for ( const [ index, step ] of waiting ) {
			options.onStart?.( step );
			const result = await runStep( step, options.logs );
			results[ index ] = result;
			options.onEnd?.( result );
		}
	};
	await Promise.all( Array.from( { length: options.lanes }, lane ) );

	return results;
}

export function describeResult( { name, passed, seconds }: Result ): string {
	return `${ passed ? 'ok    ' : 'FAILED' } ${ name.padEnd( 18 ) } ${ seconds.toFixed( 0 ).padStart( 4 ) } s`;
}
