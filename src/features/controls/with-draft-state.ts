import { useSelect } from '@wordpress/data';
import type { Obstacle } from '../draft/obstacles';
import {
	getDraftParent,
	getObstacle,
	getUnselectableDrafts,
} from '../draft/selectors';
import { withInjectedProps } from '../../hoc';

/** What a block's own attributes do not tell. Plain values only, so that typing renders nothing. */
export interface DraftState {
	obstacle: Obstacle | undefined;
	/** The client id of the nearest draft around the block. */
	draftParent: string | undefined;
	hasUnselectableDrafts: boolean;
}

export const withDraftState = withInjectedProps(
	'withDraftState',
	function useDraftState( { clientId }: { clientId: string } ): DraftState {
		return useSelect(
			( select ) => ( {
				obstacle: getObstacle( select, clientId ),
				draftParent: getDraftParent( select, clientId ),
				hasUnselectableDrafts:
					getUnselectableDrafts( select, clientId ).length > 0,
			} ),
			[ clientId ]
		);
	}
);
