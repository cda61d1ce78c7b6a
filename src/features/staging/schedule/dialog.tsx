/**
 * Sets the schedule of one or more blocks. Nothing changes until it is confirmed: on the way to a date, a picker passes through others.
 */
import { CheckboxControl, Modal, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { ConfirmButtons } from '../../../editor/confirm-buttons';
import { showDialog } from '../../../editor/show-dialog';
import type { Registry } from '../../../editor/stores';
import { rememberDates } from '../../../editor/suggested-dates';
import { refuse } from '../../../editor/notices';
import { allowsComeback, type Plan } from '../../../model/plan';
import { describeZone } from '../../../model/wall-clock';
import { canJoinRelease } from '../../releases/editor/can-join';
import { JoinForm } from '../../releases/editor/dialog';
import { applyPlan, findPlanRefusal } from './apply';
import { Outcome } from './outcome';
import { EndingField, PlanFields } from './plan-fields';
import { getNextTime, readSelection, type Selection } from './selection';
import { findTargets } from '../../draft/targets';

interface Props {
	registry: Registry;
	selection: Selection;
	onClose: () => void;
}

// Of several schedules, the dialog starts from the first. Only a plan for blocks of one kind can have a comeback.
function getFirstPlan( { targets, isEnding }: Selection ): Plan {
	if ( isEnding ) {
		return { start: targets.map( getNextTime ).find( Boolean ) };
	}
	const { plan = {} } = targets.find( getNextTime ) ?? {};

	return targets.every( ( { kind } ) => allowsComeback( kind, plan ) )
		? plan
		: { ...plan, comeback: undefined };
}

function ScheduleDialog( { registry, selection, onClose }: Props ) {
	const { targets, isEnding } = selection;
	const [ plan, setPlan ] = useState( () => getFirstPlan( selection ) );
	const [ errors, setErrors ] = useState< string[] >( [] );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ canJoin ] = useState( () =>
		targets.every( ( { clientId } ) =>
			canJoinRelease( registry.select, clientId )
		)
	);
	const [ isWithRelease, setIsWithRelease ] = useState(
		canJoin && targets.every( ( { release } ) => release )
	);
	const refusal = findPlanRefusal( selection, plan );
	const message = refusal ?? errors.join( ' ' );

	async function apply() {
		setIsBusy( true );
		const reasons = await applyPlan( registry, selection, plan );
		setIsBusy( false );
		setErrors( reasons );
		if ( ! reasons.length ) {
			rememberDates( isEnding ? {} : plan );
			onClose();
		}
	}

	return (
		<Modal
			title={ _n(
				'Schedule block',
				'Schedule blocks',
				targets.length,
				'draft-blocks'
			) }
			className="draft-blocks-dialog draft-blocks-schedule"
			isDismissible={ ! isBusy }
			shouldCloseOnEsc={ ! isBusy }
			shouldCloseOnClickOutside={ false }
			onRequestClose={ onClose }
		>
			<p>
				{ sprintf(
					/* translators: %s: A time zone, such as "Europe/Zurich". */
					__(
						'Times are in the site’s time zone, %s.',
						'draft-blocks'
					),
					describeZone()
				) }
			</p>
			{ canJoin && (
				<CheckboxControl
					__nextHasNoMarginBottom
					label={ __( 'Publish with a release', 'draft-blocks' ) }
					checked={ isWithRelease }
					disabled={ isBusy }
					onChange={ setIsWithRelease }
				/>
			) }
			{ isWithRelease ? (
				<JoinForm
					registry={ registry }
					targets={ targets }
					submitLabel={ __( 'Apply', 'draft-blocks' ) }
					onClose={ onClose }
				/>
			) : (
				<>
					{ isEnding ? (
						<EndingField plan={ plan } onChange={ setPlan } />
					) : (
						<PlanFields
							kinds={ targets.map( ( { kind } ) => kind ) }
							plan={ plan }
							onChange={ setPlan }
						/>
					) }
					<div className="draft-blocks-schedule__footer">
						{ ! refusal && (
							<Outcome selection={ selection } plan={ plan } />
						) }
						{ message && (
							<Notice status="error" isDismissible={ false }>
								{ message }
							</Notice>
						) }
						<ConfirmButtons
							label={ __( 'Apply', 'draft-blocks' ) }
							canConfirm={ ! refusal }
							isBusy={ isBusy }
							onConfirm={ apply }
							onCancel={ onClose }
						/>
					</div>
				</>
			) }
		</Modal>
	);
}

export async function scheduleBlocks(
	registry: Registry,
	clientIds: readonly string[]
) {
	const selection = readSelection(
		findTargets( registry.select, clientIds )
	);
	if ( ! selection.targets.length ) {
		refuse( registry, [
			__(
				'These blocks end with their release. Change its dates in Tools > Draft Blocks.',
				'draft-blocks'
			),
		] );
		return;
	}

	await showDialog( ( close ) => (
		<ScheduleDialog
			registry={ registry }
			selection={ selection }
			onClose={ () => close( true ) }
		/>
	) );
}
