import { SelectControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../../store/handle';

interface Props {
	value: string;
	onChange: ( name: string ) => void;
}

export function OptionPicker( { value, onChange }: Props ) {
	const { allowed, hasFailed } = useSelect(
		( select ) => ( {
			allowed: select( store ).getAllowedOptions(),
			hasFailed:
				select( store ).hasResolutionFailed( 'getAllowedOptions' ),
		} ),
		[]
	);
	const options = ( allowed ?? [] ).map( ( { name, label } ) => ( {
		value: name,
		label,
		disabled: false,
	} ) );
	// Otherwise the control would show the first option as the chosen one.
	if ( ! options.some( ( option ) => option.value === value ) ) {
		options.unshift( { value, label: value, disabled: true } );
	}

	return (
		<SelectControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			label={ __( 'Option', 'draft-blocks' ) }
			help={
				hasFailed &&
				__( 'The list of options could not be loaded.', 'draft-blocks' )
			}
			value={ value }
			options={ options }
			onChange={ onChange }
		/>
	);
}
