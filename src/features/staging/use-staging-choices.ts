import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { drafts, published, scheduled } from '@wordpress/icons';
import type { Choice } from '../draft/choice';
import { refuse } from '../../editor/notices';
import { getAbilities } from './abilities';
import { withStaging } from './load';
import { useHasChange } from './pairs';
import { publishBlocks } from './publish';
import { useReleaseChoices } from '../releases/editor/use-release-choices';

/** Lists the ways to stage a change to some blocks, to schedule them, and to put them into a release. */
export function useStagingChoices( clientIds: readonly string[] ): Choice[] {
	const registry = useRegistry();
	const abilities = useSelect(
		( select ) => getAbilities( select, clientIds ),
		[ clientIds ]
	);
	const hasChange = useHasChange( abilities.liveId );
	const releaseChoices = useReleaseChoices( clientIds );

	return useMemo( () => {
		const [ first = '' ] = clientIds;
		const choice = (
			name: string,
			label: string,
			run: Parameters< typeof withStaging >[ 1 ],
			icon = drafts
		): Choice => ( {
			name: `draft-blocks/${ name }`,
			label,
			icon,
			run: () => withStaging( registry, run ),
		} );

		const unless = ( hint: string | undefined, open: Choice ): Choice =>
			hint
				? { ...open, hint, run: () => refuse( registry, [ hint ] ) }
				: open;

		return [
			abilities.canStage &&
				unless(
					hasChange ? undefined : abilities.stagingLock,
					choice(
						'stageChange',
						hasChange
							? __( 'Go to other version', 'draft-blocks' )
							: __( 'Draft a change', 'draft-blocks' ),
						( staging ) =>
							staging.stageChanges( registry, clientIds )
					)
				),
			abilities.canStageRemoval &&
				! hasChange &&
				unless(
					abilities.removalLock,
					choice(
						'stageRemoval',
						__( 'Stage removal', 'draft-blocks' ),
						( staging ) =>
							staging.stageRemovals( registry, clientIds )
					)
				),
			abilities.isRemoval && [
				choice(
					'publishRemoval',
					__( 'Publish removal', 'draft-blocks' ),
					() => publishBlocks( registry, clientIds ),
					published
				),
				choice(
					'discardRemoval',
					__( 'Discard removal', 'draft-blocks' ),
					( staging ) =>
						staging.discardRemovals( registry, clientIds )
				),
			],
			abilities.isChange &&
				choice(
					'compareChange',
					__( 'Compare', 'draft-blocks' ),
					( staging ) => staging.compareChange( registry, first )
				),
			abilities.isChange &&
				unless(
					abilities.removalLock,
					choice(
						'discardChange',
						abilities.isOriginal
							? __( 'Discard original', 'draft-blocks' )
							: __( 'Discard', 'draft-blocks' ),
						( staging ) => staging.discardChange( registry, first )
					)
				),
			( abilities.canStageAnother ||
				( abilities.canStage && hasChange ) ) &&
				unless(
					abilities.stagingLock,
					choice(
						'stageAnotherChange',
						__( 'Draft another change', 'draft-blocks' ),
						( staging ) =>
							staging.stageAnotherChange( registry, first )
					)
				),
			abilities.canSchedule &&
				choice(
					'scheduleBlock',
					_n(
						'Schedule block',
						'Schedule blocks',
						clientIds.length,
						'draft-blocks'
					),
					( staging ) =>
						staging.scheduleBlocks( registry, clientIds ),
					scheduled
				),
			releaseChoices,
		].flatMap( ( each ) => each || [] );
	}, [ registry, clientIds, hasChange, abilities, releaseChoices ] );
}
