import { SelectControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { highlight } from './declarations';
import { withInjectedProps, type ControlsProps } from './hoc';
import { store, type Labels } from './store';

const KINDS = highlight.attributes.myExtensionHighlight.enum;

interface Props extends ControlsProps< typeof highlight.attributes > {
	labels: Labels | null;
	hasFailed: boolean;
}

function HighlightField( {
	myExtensionHighlight: current,
	setAttributes,
	labels,
	hasFailed,
}: Props ) {
	const options = [
		{ value: '' as const, label: __( 'None', 'my-extension' ) },
		...KINDS.map( ( value ) => ( {
			value,
			label: labels?.[ value ] ?? value,
		} ) ),
	];

	return (
		<SelectControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			className="my-extension-field"
			label={ __( 'Highlight', 'my-extension' ) }
			help={
				hasFailed &&
				__( 'The labels could not be loaded.', 'my-extension' )
			}
			value={ current ?? '' }
			options={ options }
			onChange={ ( kind ) =>
				setAttributes( {
					myExtensionHighlight: kind || undefined,
				} )
			}
		/>
	);
}

const withLabels = withInjectedProps( 'withLabels', function useLabels() {
	return useSelect(
		( select ) => ( {
			labels: select( store ).getLabels(),
			hasFailed: select( store ).hasResolutionFailed( 'getLabels' ),
		} ),
		[]
	);
} );

export const Fields = withLabels( HighlightField );
