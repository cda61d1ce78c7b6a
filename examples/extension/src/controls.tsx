import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, SelectControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { withInjectedProps, type ControlsProps } from '../../../src/hoc';
import type { attributes } from './attributes';
import { store, type Badges } from './store';

interface Props extends ControlsProps< typeof attributes > {
	badges: Badges | null;
	hasFailed: boolean;
}

function BadgePanel( { badge, badges, hasFailed, setAttributes }: Props ) {
	const choices = { '': __( 'None', 'block-badges' ), ...badges };

	return (
		<InspectorControls>
			<PanelBody title={ __( 'Badge', 'block-badges' ) }>
				<SelectControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Show a badge', 'block-badges' ) }
					help={
						hasFailed &&
						__( 'The badges could not be loaded.', 'block-badges' )
					}
					disabled={ ! badges }
					value={ badge ?? '' }
					options={ Object.entries( choices ).map(
						( [ value, label ] ) => ( { value, label } )
					) }
					onChange={ ( slug ) =>
						setAttributes( { badge: slug || undefined } )
					}
				/>
			</PanelBody>
		</InspectorControls>
	);
}

const withBadges = withInjectedProps( 'withBadges', function useBadges() {
	return useSelect(
		( select ) => ( {
			badges: select( store ).getBadges(),
			hasFailed: select( store ).hasResolutionFailed( 'getBadges' ),
		} ),
		[]
	);
} );

export const Controls = withBadges( BadgePanel );
