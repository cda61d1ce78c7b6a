import { __ } from '@wordpress/i18n';
import { locate } from '../../editor/locate';
import { toMarkup } from '../../editor/markup';
import type { Registry } from '../../editor/stores';
import type { Block } from '../../model/blocks';
import { findLiveBlock, getLiveStatus } from '../../model/links';
import { hasEditedNotes } from './footnotes';

export interface Pair {
	live: Block;
	change: Block;
	/** Whether publishing would overwrite an edit that was made to the live block meanwhile. */
	isOutdated: boolean;
}

/**
 * Finds a staged change's pair.
 *
 * @return Nothing if it replaces no block.
 */
export function findPair(
	registry: Registry,
	clientId: string
): Pair | undefined {
	const found = locate( registry.select, clientId );
	const live = found && findLiveBlock( ...found )?.block;
	if ( ! found || ! live ) {
		return undefined;
	}
	const change = found[ 1 ].block;

	return {
		live,
		change,
		isOutdated:
			getLiveStatus( ...found, toMarkup ) === 'changed' ||
			hasEditedNotes( registry, toMarkup( live ), toMarkup( change ) ),
	};
}

export function explainGone(): string {
	return __(
		'The live version is gone or hidden. This change will be published where it stands.',
		'draft-blocks'
	);
}
