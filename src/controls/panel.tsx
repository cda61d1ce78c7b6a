import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, ToggleControl } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { draftBlocks } from '../draft/actions';
import { isBound } from '../draft/bindings';
import { explainObstacle } from '../draft/explain-obstacle';
import { allowsPublishing } from '../draft/obstacles';
import { publishBlocks } from '../staging/publish';
import { InsideDraft } from './inside-draft';
import { StagingSection, type SectionProps } from './staging-section';
import type { DraftState } from './with-draft-state';

type Props = SectionProps & Pick< DraftState, 'obstacle' | 'draftParent' >;

function getHelp( metadata: unknown ): string {
	return isBound( { metadata } )
		? __(
				'A draft is not shown on the page. But this block saves its text in a custom field or other data, which may be public.',
				'draft-blocks'
			)
		: __(
				'A draft stays in the editor and is hidden from visitors. Takes effect when you save.',
				'draft-blocks'
			);
}

function DraftToggle( { clientId, isBlockDraft, metadata, obstacle }: Props ) {
	const registry = useRegistry();

	if ( obstacle && ! ( isBlockDraft && allowsPublishing( obstacle ) ) ) {
		return <p>{ explainObstacle( obstacle ) }</p>;
	}

	return (
		<ToggleControl
			__nextHasNoMarginBottom
			label={ __( 'Set block as draft', 'draft-blocks' ) }
			help={ getHelp( metadata ) }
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
	return (
		<InspectorControls group="bindings">
			<PanelBody title={ __( 'Draft', 'draft-blocks' ) } initialOpen>
				{ props.draftParent && (
					<InsideDraft draftParent={ props.draftParent } />
				) }
				<DraftToggle { ...props } />
				<StagingSection { ...props } />
			</PanelBody>
		</InspectorControls>
	);
}
