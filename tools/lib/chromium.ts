import { existsSync } from 'node:fs';
import { findProgram } from './processes';

const MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The browser named in `CHROMIUM_PATH`, else the one that is installed. */
export function findChromium(): string | undefined {
	return (
		process.env.CHROMIUM_PATH ||
		findProgram(
			'chromium-headless-shell',
			'google-chrome',
			'chromium',
			'chromium-browser'
		) ||
		( existsSync( MAC ) ? MAC : undefined )
	);
}
