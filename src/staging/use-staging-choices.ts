import { hasBlockSupport } from '@wordpress/blocks';
import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { drafts, scheduled } from '@wordpress/icons';
import type { Choice } from '../draft/choice';
import { allowsPublishing } from '../draft/obstacles';
import { getDraftParent, getObstacle } from '../draft/selectors';
import { selectBlocks, type Select } from '../editor/stores';
import { isDraft, readFields } from '../model/fields';
import { withStaging } from './load';
import { useHasChange } from './pairs';

type Action =
	'stageChange' | 'compareChange' | 'discardChange' | 'scheduleBlock';

// Plain values only, so that typing renders nothing.
function getAbilities( select: Select, clientId: string ) {
	const tree = selectBlocks( select );
	const name = tree.getBlockName( clientId );
	if ( ! name ) {
		return {};
	}
	const attributes = tree.getBlockAttributes( clientId );
	const { id, replaces, unpublishAt } = readFields( attributes );
	const isMarked = isDraft( attributes );
	const obstacle = getObstacle( select, clientId );
	const isEditable = allowsPublishing( obstacle );
	const isStaged = isMarked && replaces !== undefined && isEditable;
	const canRemove = tree.canRemoveBlock( clientId );

	return {
		liveId: isMarked ? undefined : id,
		isStaged,
		canDiscard: isStaged && canRemove,
		canStage:
			! isMarked &&
			! obstacle &&
			canRemove &&
			! getDraftParent( select, clientId ) &&
			hasBlockSupport( name, 'multiple', true ) &&
			tree.canInsertBlockType(
				name,
				tree.getBlockRootClientId( clientId )
			),
		canSchedule:
			isMarked || unpublishAt !== undefined ? isEditable : ! obstacle,
	};
}

/**
 * Lists the ways to stage a change to a block and to schedule it.
 *
 * @param clientId The block. Empty for none.
 */
export function useStagingChoices( clientId: string ): Choice[] {
	const registry = useRegistry();
	const { liveId, isStaged, canDiscard, canStage, canSchedule } = useSelect(
		( select ) => getAbilities( select, clientId ),
		[ clientId ]
	);
	const hasChange = useHasChange( liveId );

	return useMemo( () => {
		const choice = (
			action: Action,
			label: string,
			icon = drafts
		): Choice => ( {
			name: `draft-blocks/${ action }`,
			label,
			icon,
			run: () =>
				withStaging( registry, ( staging ) =>
					staging[ action ]( registry, clientId )
				),
		} );

		return [
			canStage &&
				choice(
					'stageChange',
					hasChange
						? __( 'Go to staged change', 'draft-blocks' )
						: __( 'Draft a change', 'draft-blocks' )
				),
			isStaged &&
				choice( 'compareChange', __( 'Compare', 'draft-blocks' ) ),
			canDiscard &&
				choice( 'discardChange', __( 'Discard', 'draft-blocks' ) ),
			canSchedule &&
				choice(
					'scheduleBlock',
					__( 'Schedule block', 'draft-blocks' ),
					scheduled
				),
		].flatMap( ( each ) => each || [] );
	}, [
		registry,
		clientId,
		hasChange,
		isStaged,
		canDiscard,
		canStage,
		canSchedule,
	] );
}
