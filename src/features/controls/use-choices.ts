import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { drafts, published } from '@wordpress/icons';
import { draftBlocks } from '../draft/actions';
import type { Choice } from '../draft/choice';
import { explainObstacle } from '../draft/explain-obstacle';
import { allowsPublishing } from '../draft/obstacles';
import { getObstacle, isDraftBlock } from '../draft/selectors';
import { selectBlocks, type Select } from '../../editor/stores';
import { isStagedChange, isWaitingOriginal } from '../../model/fields';
import { publishBlocks } from '../staging/publish';
import { useStagingChoices } from '../staging/use-staging-choices';

function labelPublishing( select: Select, clientIds: string[] ): string {
	const marked = clientIds.map( ( id ) =>
		selectBlocks( select ).getBlockAttributes( id )
	);
	const { length } = marked;
	if ( length === 1 && marked.every( isWaitingOriginal ) ) {
		return __( 'Publish original', 'draft-blocks' );
	}
	return marked.every( isStagedChange )
		? _n( 'Publish change', 'Publish changes', length, 'draft-blocks' )
		: _n(
				'Publish draft block',
				'Publish draft blocks',
				length,
				'draft-blocks'
			);
}

/** Lists what can be done to some blocks. The Options menu, the toolbar and the command palette all show this list. */
export function useChoices( clientIds: readonly string[] ): Choice[] {
	const registry = useRegistry();
	const { liveCount, publishLabel, barsDrafting, barsPublishing } = useSelect(
		( select ) => {
			const live = clientIds.filter(
				( id ) => ! isDraftBlock( select, id )
			);
			const marked = clientIds.filter( ( id ) =>
				isDraftBlock( select, id )
			);
			const obstacleOf = ( id: string ) => getObstacle( select, id );
			return {
				liveCount: live.length,
				publishLabel:
					marked.length > 0 && labelPublishing( select, marked ),
				barsDrafting: live.map( obstacleOf ).find( Boolean ),
				barsPublishing: marked
					.map( obstacleOf )
					.find( ( obstacle ) => ! allowsPublishing( obstacle ) ),
			};
		},
		[ clientIds ]
	);

	const staging = useStagingChoices( clientIds );

	return useMemo( () => {
		const choices: Choice[] = [];
		if ( liveCount && barsDrafting !== 'excluded' ) {
			choices.push( {
				name: 'draft-blocks/draft',
				label: _n(
					'Set block as draft',
					'Set blocks as draft',
					liveCount,
					'draft-blocks'
				),
				icon: drafts,
				hint: barsDrafting && explainObstacle( barsDrafting ),
				hasShortcut: true,
				run: () => draftBlocks( registry, clientIds ),
			} );
		}
		if ( publishLabel ) {
			choices.push( {
				name: 'draft-blocks/publish',
				label: publishLabel,
				icon: published,
				hint: barsPublishing && explainObstacle( barsPublishing ),
				hasShortcut: ! liveCount,
				run: () => publishBlocks( registry, clientIds ),
			} );
		}
		return [ ...choices, ...staging ];
	}, [
		registry,
		clientIds,
		liveCount,
		publishLabel,
		barsDrafting,
		barsPublishing,
		staging,
	] );
}
