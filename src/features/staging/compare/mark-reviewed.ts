/**
 * Accepts the edits that a live block has had since its change was drafted, as when a typo is fixed in both.
 */
import { __, _n } from '@wordpress/i18n';
import { applyUpdates } from '../../../editor/edit';
import { locate } from '../../../editor/locate';
import { toMarkup } from '../../../editor/markup';
import { announce } from '../../../editor/notices';
import type { Registry } from '../../../editor/stores';
import { makeBase } from '../../../model/base';
import { writeFields } from '../../../model/fields';
import { findOriginal, getLiveStatus } from '../../../model/links';
import type { Updates } from '../../../model/swap';
import type { Pair } from '../find-pair';

function planReview( { select }: Registry, pairs: Pair[] ): Updates {
	const updates: Updates = new Map();
	for ( const { change } of pairs ) {
		const found = locate( select, change.clientId );
		const original = found && findOriginal( ...found );
		if ( original && getLiveStatus( ...found, toMarkup ) === 'changed' ) {
			const base = makeBase( original.block, toMarkup );
			updates.set(
				change.clientId,
				writeFields( found[ 1 ].block.attributes, { base } )
			);
		}
	}
	return updates;
}

/**
 * Gives the notice's button, which changes nothing but the changes' `base`, as one undo step.
 *
 * @return No button if only footnotes were edited. `base` does not cover those, and they hold nothing back.
 */
export function getReviewActions(
	registry: Registry,
	pairs: Pair[],
	onDone: () => void
) {
	const updates = planReview( registry, pairs );
	const onClick = () => {
		onDone();
		applyUpdates( registry, updates );
		announce(
			registry,
			_n(
				'Marked as reviewed. The change stays staged.',
				'Marked as reviewed. The changes stay staged.',
				updates.size,
				'draft-blocks'
			)
		);
	};

	return updates.size
		? [ { label: __( 'Mark as reviewed', 'draft-blocks' ), onClick } ]
		: [];
}
