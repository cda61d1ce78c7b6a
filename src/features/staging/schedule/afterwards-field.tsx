import { RadioControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

interface Props {
	showsNeither: boolean | undefined;
	onChange: ( showsNeither: boolean ) => void;
}

// Asks what visitors see after a staged change has ended. Showing nothing is never the default.
export function AfterwardsField( { showsNeither, onChange }: Props ) {
	return (
		<RadioControl
			className="draft-blocks-afterwards"
			label={ __( 'When the change ends', 'draft-blocks' ) }
			selected={ showsNeither ? 'neither' : 'original' }
			options={ [
				{
					value: 'original',
					label: __( 'Bring the original back', 'draft-blocks' ),
				},
				{
					value: 'neither',
					label: __( 'Show neither version', 'draft-blocks' ),
				},
			] }
			onChange={ ( value ) => onChange( value === 'neither' ) }
		/>
	);
}
