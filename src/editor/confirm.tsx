import { Modal } from '@wordpress/components';
import { ConfirmButtons } from './confirm-buttons';
import { showDialog } from './show-dialog';

interface Question {
	title: string;
	sentences: string[];
	/** Of the button that goes ahead. */
	label: string;
}

let isAsking = false;

/** Asks before something is deleted or made public. While one question is open, the answer to any other is no. */
export async function confirm( {
	title,
	sentences,
	label,
}: Question ): Promise< boolean > {
	if ( isAsking ) {
		return false;
	}
	isAsking = true;
	const answer = await showDialog( ( close ) => (
		<Modal
			title={ title }
			size="medium"
			onRequestClose={ () => close( false ) }
		>
			{ sentences.map( ( sentence, index ) => (
				<p key={ index }>{ sentence }</p>
			) ) }
			<ConfirmButtons
				label={ label }
				canConfirm
				isDestructive
				onConfirm={ () => close( true ) }
				onCancel={ () => close( false ) }
			/>
		</Modal>
	) );
	isAsking = false;
	return answer;
}
