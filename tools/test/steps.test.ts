import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runSteps } from '../lib/steps';

const node = ( code: string ) => [ process.execPath, '-e', code ];

test( 'a step that fails, is killed or cannot start counts as failed, and the rest still run', async () => {
	const logs = mkdtempSync( path.join( tmpdir(), 'steps-' ) );
	const results = await runSteps(
		[
			{
				name: 'fails',
				command: node( 'console.error( "why" ); process.exit( 3 )' ),
			},
			{ name: 'killed', command: node( 'process.kill( process.pid )' ) },
			{ name: 'absent', command: [ path.join( logs, 'absent' ) ] },
			{ name: 'passes', command: node( 'console.log( "fine" )' ) },
		],
		{ lanes: 2, logs }
	);
	rmSync( logs, { recursive: true } );

	expect( results ).toMatchObject( [
		{ name: 'fails', passed: false, output: 'why\n' },
		{ name: 'killed', passed: false },
		{
			name: 'absent',
			passed: false,
			output: expect.stringContaining( 'ENOENT' ),
		},
		{ name: 'passes', passed: true, output: 'fine\n' },
	] );
}, 60_000 );
