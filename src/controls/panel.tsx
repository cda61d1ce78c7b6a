import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, ToggleControl } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { draftBlocks } from '../draft/actions';
import { explainObstacle } from '../draft/explain-obstacle';
import { allowsPublishing } from '../draft/obstacles';
import { publishBlocks } from '../staging/publish';
import { InsideDraft } from './inside-draft';
import { StagingSection, type SectionProps } from './staging-section';
import type { DraftState } from './with-draft-state';

type Props = SectionProps & Pick< DraftState, 'obstacle' | 'draftParent' >;

function DraftToggle( { clientId, isBlockDraft, obstacle }: Props ) {
	const registry = useRegistry();

	if ( obstacle && ! ( isBlockDraft && allowsPublishing( obstacle ) ) ) {
		return <p>{ explainObstacle( obstacle ) }</p>;
	}

	return (
		<ToggleControl
			__nextHasNoMarginBottom
			label={ __( 'Set block as draft', 'draft-blocks' ) }
			help={ __(
				'A draft stays in the editor and is hidden from visitors. Takes effect when you save.',
				'draft-blocks'
			) }
			checked={ isBlockDraft }
			onChange={ ( isChecked ) =>
				isChecked
					? draftBlocks( registry, [ clientId ] )
					: publishBlocks( registry, [ clientId ] )
			}
		/>
	);
}

export function DraftPanel( props: Props ) {
	return (
		<InspectorControls>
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
