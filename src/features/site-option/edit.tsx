import {
	InspectorControls,
	useBlockProps,
	Warning,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { PanelBody, Spinner } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import { store } from '../../store/handle';
import { followSavedSettings } from './follow-saves';
import { OptionPicker } from './option-picker';

// Not in the component: the block may be on another page of the site editor at the time of the save.
followSavedSettings();

export type SiteOptionAttributes = { option: string };

export function SiteOptionEdit( {
	attributes: { option },
	setAttributes,
}: BlockEditProps< SiteOptionAttributes > ) {
	const { value, error } = useSelect(
		( select ) => ( {
			value: option ? select( store ).getOption( option ) : '',
			error: select( store ).getOptionError( option ),
		} ),
		[ option ]
	);
	const blockProps = useBlockProps();

	return (
		<>
			<InspectorControls>
				<PanelBody title={ __( 'Settings', 'draft-blocks' ) }>
					<OptionPicker
						value={ option }
						onChange={ ( name ) =>
							setAttributes( { option: name } )
						}
					/>
				</PanelBody>
			</InspectorControls>
			{ error ? (
				<div { ...blockProps }>
					<Warning>{ error.message }</Warning>
				</div>
			) : (
				<p { ...blockProps } aria-busy={ value === undefined }>
					<Value value={ value } />
				</p>
			) }
		</>
	);
}

function Value( { value }: { value: string | undefined } ) {
	if ( value === undefined ) {
		return <Spinner />;
	}

	// WordPress stores the title and the tagline with entities.
	return value ? (
		<>{ decodeEntities( value ) }</>
	) : (
		<em>
			{ __(
				'This option is empty, so visitors see nothing here.',
				'draft-blocks'
			) }
		</em>
	);
}
