import { refuse } from '../../editor/notices';
import type { Registry } from '../../editor/stores';
import { explainGone, findPair } from './find-pair';
import { publishBlocks } from './publish';
import { showPairs } from './review';

/** Shows a staged change beside its live block, and publishes it if the user then chooses to. */
export async function compareChange( registry: Registry, clientId: string ) {
	const pair = findPair( registry, clientId );
	if ( ! pair ) {
		refuse( registry, [ explainGone() ] );
	} else if ( await showPairs( registry, [ pair ] ) ) {
		await publishBlocks( registry, [ clientId ], { isReviewed: true } );
	}
}
