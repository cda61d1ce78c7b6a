import { Button, CheckboxControl, Modal, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Run } from './run';
import type { Plan } from './use-conversion';
import './convert.scss';

interface Props {
	/** Called when the dialog closes after drafts may have been converted. */
	onChange: () => void;
}

// A button for administrators. Its dialog shows what a conversion would do before it offers to do it.
export function ConvertToHidden( { onChange }: Props ) {
	const [ plan, setPlan ] = useState< Plan | null >( null );
	const check = ( dropSchedules: boolean ) =>
		setPlan( { dryRun: true, dropSchedules } );
	const close = () => {
		if ( plan && ! plan.dryRun ) {
			onChange();
		}
		setPlan( null );
	};
	const title = __( 'Convert to hidden blocks', 'draft-blocks' );

	return (
		<>
			<Button
				variant="secondary"
				size="compact"
				aria-haspopup="dialog"
				onClick={ () => check( false ) }
			>
				{ title }
			</Button>
			{ plan && (
				<Modal
					title={ title }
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
								<Notice
									status="warning"
									isDismissible={ false }
								>
									{ __(
										'Hidden blocks are not private. Search finds their words, and excerpts and descriptions made from the stored content can show them.',
										'draft-blocks'
									) }
								</Notice>
								<CheckboxControl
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
							onConfirm={ () =>
								setPlan( { ...plan, dryRun: false } )
							}
							onClose={ close }
						/>
					</div>
				</Modal>
			) }
		</>
	);
}
