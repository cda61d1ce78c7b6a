import { InspectorControls } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { PanelBody, ToggleControl } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { draftBlocks } from '../draft/actions';
import { explainObstacle } from '../draft/explain-obstacle';
import { allowsPublishing } from '../draft/obstacles';
import { selectBlocks } from '../../editor/stores';
import { publishBlocks } from '../staging/publish';
import { AlsoHidden } from './also-hidden';
import { InsideDraft } from './inside-draft';
import { StagingSection, type SectionProps } from './staging-section';
import type { DraftState } from './with-draft-state';
import { SINGLE_PRESS } from '../../editor/single-press';
import { useOfferNote } from './use-offer-note';

type Props = SectionProps & Pick< DraftState, 'obstacle' | 'draftParent' >;

function getHelp( name: string ): string {
	return getBlockType( name )?.category === 'media'
		? __(
				'A draft stays in the editor and is hidden from visitors. Takes effect when you save. An uploaded file keeps its public address.',
				'draft-blocks'
			)
		: __(
				'A draft stays in the editor and is hidden from visitors. Takes effect when you save.',
				'draft-blocks'
			);
}

function DraftToggle( { clientId, isBlockDraft, obstacle }: Props ) {
	const registry = useRegistry();
	const name = selectBlocks( registry.select ).getBlockName( clientId );

	if ( obstacle && ! ( isBlockDraft && allowsPublishing( obstacle ) ) ) {
		return <p>{ explainObstacle( obstacle ) }</p>;
	}

	return (
		<ToggleControl
			__nextHasNoMarginBottom
			label={ __( 'Set block as draft', 'draft-blocks' ) }
			help={ getHelp( name ?? '' ) }
			checked={ isBlockDraft }
			onChange={ ( isChecked ) =>
				isChecked
					? draftBlocks( registry, [ clientId ] )
					: publishBlocks( registry, [ clientId ] )
			}
		/>
	);
}

// In the default group, a panel makes core split a paragraph's inspector into tabs, with its typography in the second.
// This group adds no tab: it is shown below core's panels, or in the Settings tab of a block that has one anyway.
export function DraftPanel( props: Props ) {
	const offerNote = useOfferNote( props.clientId );
	return (
		<InspectorControls group="bindings">
			<PanelBody title={ __( 'Draft', 'draft-blocks' ) } initialOpen>
				<div { ...SINGLE_PRESS }>
					{ props.draftParent && (
						<InsideDraft draftParent={ props.draftParent } />
					) }
					{ offerNote && <p>{ offerNote }</p> }
					<DraftToggle { ...props } />
					{ props.isBlockDraft && <AlsoHidden { ...props } /> }
					<StagingSection { ...props } />
				</div>
			</PanelBody>
		</InspectorControls>
	);
}
