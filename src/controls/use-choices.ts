import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { _n } from '@wordpress/i18n';
import { drafts, published } from '@wordpress/icons';
import { draftBlocks } from '../draft/actions';
import type { Choice } from '../draft/choice';
import { explainObstacle } from '../draft/explain-obstacle';
import { allowsPublishing } from '../draft/obstacles';
import { getObstacle, isDraftBlock } from '../draft/selectors';
import { publishBlocks } from '../staging/publish';
import { useStagingChoices } from '../staging/use-staging-choices';

/** Lists what can be done to some blocks. The Options menu, the toolbar and the command palette all show this list. */
export function useChoices( clientIds: readonly string[] ): Choice[] {
	const registry = useRegistry();
	const { liveCount, draftCount, barsDrafting, barsPublishing } = useSelect(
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
				draftCount: marked.length,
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
		if ( draftCount ) {
			choices.push( {
				name: 'draft-blocks/publish',
				label: _n(
					'Publish draft block',
					'Publish draft blocks',
					draftCount,
					'draft-blocks'
				),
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
		draftCount,
		barsDrafting,
		barsPublishing,
		staging,
	] );
}
