import { CheckboxControl, Modal, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Run } from './run';
import type { Plan } from './use-conversion';
import './convert.scss';

interface Props {
	/** Called when the dialog closes after drafts may have been converted. */
	onChange: () => void;
	onClose: () => void;
}

// A dialog for administrators. It shows what a conversion would do before it offers to do it.
export function ConvertDialog( { onChange, onClose }: Props ) {
	const [ plan, setPlan ] = useState< Plan >( {
		dryRun: true,
		dropSchedules: false,
	} );
	const check = ( dropSchedules: boolean ) =>
		setPlan( { dryRun: true, dropSchedules } );
	const close = () => {
		if ( ! plan.dryRun ) {
			onChange();
		}
		onClose();
	};

	return (
		<Modal
			title={ __( 'Convert to hidden blocks', 'draft-blocks' ) }
			size="medium"
			shouldCloseOnClickOutside={ plan.dryRun }
			onRequestClose={ close }
		>
			<div className="draft-blocks-convert">
				{ plan.dryRun && (
					<>
						<p>
							{ __(
								'To stop using this plugin, hand every draft on the site over to WordPress’s own Hide feature. A staged change becomes a hidden copy of its block.',
								'draft-blocks'
							) }
						</p>
						<Notice status="warning" isDismissible={ false }>
							{ __(
								'Hidden blocks are not private. Search finds their words, and excerpts and descriptions made from the stored content can show them.',
								'draft-blocks'
							) }
						</Notice>
						<CheckboxControl
							// DataViews has its own copy of core's controls, which would number an id the same.
							id="draft-blocks-drop-schedules"
							__nextHasNoMarginBottom
							label={ __(
								'Convert scheduled drafts too, and drop their dates',
								'draft-blocks'
							) }
							checked={ plan.dropSchedules }
							onChange={ check }
						/>
					</>
				) }
				<Run
					key={ JSON.stringify( plan ) }
					{ ...plan }
					onConfirm={ () => setPlan( { ...plan, dryRun: false } ) }
					onClose={ close }
				/>
			</div>
		</Modal>
	);
}
