import { Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { now } from '../../model/dates';
import { findDisorder } from '../../model/describe-plan';
import type { Kind, Plan } from '../../model/plan';
import { AfterwardsField } from '../staging/schedule/afterwards-field';
import { ChangeForm, type ModalProps } from './change-form';
import { DateField, ZoneNote, type SharedTime } from './date-field';
import { kindOf, planOf } from './entry-plan';
import type { PlanEdits } from './types';

function sharedTime(
	plans: Plan[],
	name: 'start' | 'end' | 'comeback'
): SharedTime {
	const [ first, ...rest ] = plans.map( ( plan ) => plan[ name ] ?? null );
	return rest.every( ( value ) => value === first ) ? first : undefined;
}

const labelComeback = () => ( {
	label: __( 'Show again on', 'draft-blocks' ),
	clearLabel: __( 'Clear the date to show again', 'draft-blocks' ),
} );

function labelEnd( kinds: Kind[] ) {
	if ( kinds.every( ( kind ) => kind === 'removal' ) ) {
		return labelComeback();
	}
	return kinds.includes( 'change' ) || kinds.includes( 'removal' )
		? {
				label: __( 'End on', 'draft-blocks' ),
				clearLabel: __( 'Clear the date to end', 'draft-blocks' ),
			}
		: {
				label: __( 'Return to draft on', 'draft-blocks' ),
				clearLabel: __(
					'Clear the date to return to draft',
					'draft-blocks'
				),
			};
}

export function RescheduleModal( props: ModalProps ) {
	const { items } = props;
	const kinds = items.map( kindOf );
	const plans = items.map( planOf );
	const [ edits, setEdits ] = useState< PlanEdits >( {} );
	const [ openedAt ] = useState( now );
	const edit = ( more: PlanEdits ) => setEdits( { ...edits, ...more } );

	const areAll = ( kind: Kind ) => kinds.every( ( each ) => each === kind );
	const initial = {
		start: sharedTime(
			plans.filter( ( _, index ) => kinds[ index ] !== 'live' ),
			'start'
		),
		end: sharedTime( plans, 'end' ),
		comeback: areAll( 'live' )
			? sharedTime( plans, 'comeback' )
			: undefined,
	};
	const shown = { ...initial, ...edits };
	const times = {
		start: shown.start ?? undefined,
		end: shown.end ?? undefined,
		comeback:
			shown.end === null ? undefined : ( shown.comeback ?? undefined ),
	};
	const disorder = findDisorder( times );
	const isReady = Object.keys( edits ).length > 0 && ! disorder;
	const hasPassed = Object.values( times ).some(
		( time = Infinity ) => time < openedAt
	);
	const showsNeither =
		edits.showsNeither ??
		plans.every(
			( plan, index ) => kinds[ index ] !== 'change' || plan.showsNeither
		);

	return (
		<ChangeForm
			{ ...props }
			change={ isReady ? { kind: 'reschedule', edits } : null }
			submitLabel={ __( 'Save', 'draft-blocks' ) }
		>
			{ ! areAll( 'live' ) && (
				<DateField
					label={
						areAll( 'removal' )
							? __( 'Remove on', 'draft-blocks' )
							: __( 'Publish on', 'draft-blocks' )
					}
					clearLabel={ __(
						'Clear the date to publish',
						'draft-blocks'
					) }
					initial={ initial.start }
					onChange={ ( start ) => edit( { start } ) }
				/>
			) }
			<DateField
				{ ...labelEnd( kinds ) }
				initial={ initial.end }
				onChange={ ( end ) => edit( { end, showsNeither } ) }
			/>
			{ areAll( 'live' ) && shown.end !== null && (
				<DateField
					{ ...labelComeback() }
					initial={ initial.comeback }
					onChange={ ( comeback ) => edit( { comeback } ) }
				/>
			) }
			{ kinds.includes( 'change' ) && shown.end !== null && (
				<AfterwardsField
					showsNeither={ showsNeither }
					onChange={ ( value ) => edit( { showsNeither: value } ) }
				/>
			) }
			<ZoneNote />
			{ disorder && (
				<Notice status="error" isDismissible={ false }>
					{ disorder }
				</Notice>
			) }
			{ ! disorder && hasPassed && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'A date that has passed takes effect at once.',
						'draft-blocks'
					) }
				</Notice>
			) }
		</ChangeForm>
	);
}
