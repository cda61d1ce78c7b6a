/**
 * Gives a release its dates from the editor.
 */
import { Modal, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { ConfirmButtons } from '../../../editor/confirm-buttons';
import { showDialog } from '../../../editor/show-dialog';
import { rememberDates, suggestDate } from '../../../editor/suggested-dates';
import { TimeField } from '../../../editor/time-field';
import { now } from '../../../model/dates';
import { findRefusal } from '../../../model/describe-plan';
import type { Plan } from '../../../model/plan';
import { describeZone } from '../../../model/wall-clock';
import type { ReleaseSummary } from '../../../store/releases';
import { toRequestError } from '../../../store/request-error';
import { readOpenDates, writeDates } from '../dates';
import { describeRelease } from '../describe';
import { editRelease } from '../requests';

interface FieldProps {
	plan: Plan;
	onChange: ( plan: Plan ) => void;
}

export function DateFields( { plan, onChange }: FieldProps ) {
	return (
		<div className="draft-blocks-times">
			<TimeField
				label={ __( 'Go live at a set time', 'draft-blocks' ) }
				time={ plan.start }
				suggestion={ suggestDate( 'start' ) }
				onChange={ ( start ) => onChange( { ...plan, start } ) }
			/>
			<TimeField
				label={ __( 'Revert at a set time', 'draft-blocks' ) }
				time={ plan.end }
				suggestion={ suggestDate( 'end', plan.start ) }
				onChange={ ( end ) => onChange( { ...plan, end } ) }
			/>
		</div>
	);
}

/** Says what visitors will see, or else what is wrong. */
export function DatesOutcome( { plan, error }: { plan: Plan; error: string } ) {
	return error ? (
		<Notice status="error" isDismissible={ false }>
			{ error }
		</Notice>
	) : (
		<p role="status" className="draft-blocks-outcome">
			<strong>
				{ describeRelease( { status: 'open', ...writeDates( plan ) } ) }
			</strong>{ ' ' }
			{ !! ( plan.start ?? plan.end ) &&
				sprintf(
					/* translators: %s: A time zone, such as "Europe/Zurich". */
					__(
						'Times are in the site’s time zone, %s.',
						'draft-blocks'
					),
					describeZone()
				) }
		</p>
	);
}

/**
 * Gives dates as the routes take them.
 *
 * @throws {Error} If one has passed, perhaps while a dialog was open. It would publish or revert the release at once.
 */
export function confirmDates( plan: Plan ) {
	const refusal = findRefusal( plan, now() );
	if ( refusal ) {
		throw new Error( refusal );
	}
	rememberDates( plan );

	return writeDates( plan );
}

function DatesDialog( {
	release,
	onClose,
}: {
	release: ReleaseSummary;
	onClose: () => void;
} ) {
	const [ plan, setPlan ] = useState< Plan >( readOpenDates( release ) );
	const [ error, setError ] = useState( '' );
	const [ isBusy, setIsBusy ] = useState( false );
	const refusal = findRefusal( plan, now() );

	async function save() {
		setIsBusy( true );
		try {
			await editRelease( release.id, confirmDates( plan ) );
			onClose();
		} catch ( reason ) {
			setError( toRequestError( reason ).message );
			setIsBusy( false );
		}
	}

	return (
		<Modal
			title={ sprintf(
				/* translators: %s: a release's name. */
				__( 'Dates of “%s”', 'draft-blocks' ),
				release.name
			) }
			className="draft-blocks-dialog draft-blocks-schedule"
			shouldCloseOnClickOutside={ false }
			onRequestClose={ onClose }
		>
			<p>
				{ __(
					'They apply to everything in the release, and are saved at once.',
					'draft-blocks'
				) }
			</p>
			<DateFields plan={ plan } onChange={ setPlan } />
			<div className="draft-blocks-schedule__footer">
				<DatesOutcome plan={ plan } error={ refusal ?? error } />
				<ConfirmButtons
					label={ __( 'Save dates', 'draft-blocks' ) }
					canConfirm={ ! refusal }
					isBusy={ isBusy }
					onConfirm={ save }
					onCancel={ onClose }
				/>
			</div>
		</Modal>
	);
}

export async function chooseDates( release: ReleaseSummary ): Promise< void > {
	await showDialog( ( close ) => (
		<DatesDialog release={ release } onClose={ () => close( true ) } />
	) );
}
