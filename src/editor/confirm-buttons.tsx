import { Button, Flex } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { SINGLE_PRESS } from './single-press';

interface Props {
	label: string;
	/** Without it, the button submits the form around it. */
	onConfirm?: () => void;
	onCancel?: () => void;
	canConfirm: boolean;
	isBusy?: boolean;
	isDestructive?: boolean;
}

// The foot of a dialog: Cancel, and the button that does the job.
export function ConfirmButtons( props: Props ) {
	const { label, onConfirm, onCancel, canConfirm, ...look } = props;

	return (
		<Flex justify="end" wrap { ...SINGLE_PRESS }>
			<Button
				__next40pxDefaultSize
				variant="tertiary"
				accessibleWhenDisabled
				disabled={ look.isBusy }
				onClick={ onCancel }
			>
				{ __( 'Cancel', 'draft-blocks' ) }
			</Button>
			<Button
				{ ...look }
				__next40pxDefaultSize
				variant="primary"
				type="submit"
				accessibleWhenDisabled
				disabled={ look.isBusy || ! canConfirm }
				onClick={ onConfirm }
			>
				{ label }
			</Button>
		</Flex>
	);
}
