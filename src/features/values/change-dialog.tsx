/**
 * Changes a staged value. The release stores it, so it needs no save.
 */
import {
	ColorPicker,
	Flex,
	Modal,
	Notice,
	TextareaControl,
	TextControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { FormEvent } from 'react';
import { ConfirmButtons } from '../../editor/confirm-buttons';
import { toRequestError } from '../../store/request-error';
import type { Value } from '../../store/values';
import { changeValue } from './change';

/** A longer text gets a field of several lines. */
const LINE_LENGTH = 80;

interface Props {
	staged: Value;
	onClose: () => void;
}

// A palette's color is one key of its preset.
const isPreset = ( { type, value }: Value ) =>
	type === 'color' && typeof value === 'object' && !! value;

const toText = ( staged: Value ) =>
	String(
		( isPreset( staged ) ? Object( staged.value ).color : staged.value ) ??
			''
	);

const fromText = ( staged: Value, text: string ) =>
	isPreset( staged ) ? { ...Object( staged.value ), color: text } : text;

export function ChangeDialog( { staged, onClose }: Props ) {
	const first = toText( staged );
	const [ text, setText ] = useState( first );
	const [ error, setError ] = useState( '' );
	const [ isBusy, setIsBusy ] = useState( false );

	async function submit( event: FormEvent ) {
		event.preventDefault();
		setIsBusy( true );
		try {
			await changeValue( staged, fromText( staged, text ) );
			onClose();
		} catch ( reason ) {
			setError( toRequestError( reason ).message );
			setIsBusy( false );
		}
	}

	const field = {
		__nextHasNoMarginBottom: true,
		label: staged.label,
		value: text,
		onChange: setText,
	};
	const textField =
		first.length > LINE_LENGTH || first.includes( '\n' ) ? (
			<TextareaControl { ...field } />
		) : (
			<TextControl __next40pxDefaultSize { ...field } />
		);

	return (
		<Modal
			title={ sprintf(
				/* translators: %s: a value's name, such as "Tagline". */
				__( 'Change “%s”', 'draft-blocks' ),
				staged.label
			) }
			size={ staged.type === 'color' ? 'small' : 'medium' }
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<form onSubmit={ submit }>
				<Flex
					direction="column"
					align="stretch"
					gap={ 4 }
					expanded={ false }
				>
					{ staged.type === 'color' ? (
						<ColorPicker
							enableAlpha
							// The staged text may be a preset's variable.
							color={
								( text === first && staged.afterMedia ) || text
							}
							onChange={ setText }
						/>
					) : (
						textField
					) }
					<div>
						{ sprintf(
							/* translators: %s: a release's name. */
							__(
								'Visitors see it when “%s” goes live.',
								'draft-blocks'
							),
							String( staged.releaseName )
						) }
					</div>
					{ error && (
						<Notice status="error" isDismissible={ false }>
							{ error }
						</Notice>
					) }
					<ConfirmButtons
						label={ __( 'Save to release', 'draft-blocks' ) }
						canConfirm={ text !== first }
						isBusy={ isBusy }
						onCancel={ onClose }
					/>
				</Flex>
			</form>
		</Modal>
	);
}
