/**
 * The dialogs that set and postpone a release's dates. Neither takes a time in the past, which would publish or revert
 * the release without the question that those actions ask.
 */
import {
	Flex,
	FlexBlock,
	SelectControl,
	TextControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { now, writeDate } from '../../../model/dates';
import { findRefusal } from '../../../model/describe-plan';
import type { Plan } from '../../../model/plan';
import { readOpenDates } from '../dates';
import { describeRelease } from '../describe';
import { editRelease } from '../requests';
import { DateField, ZoneNote } from '../../overview/date-field';
import { RequestForm, type DialogProps } from './request-form';
import type { Release } from './types';

type Unit = 'hours' | 'days';

const MAX_AMOUNT = 999;

const toDate = ( time?: number ) =>
	time === undefined ? null : writeDate( time );

function Outcome( { release, plan }: { release: Release; plan: Plan } ) {
	return (
		<p role="status">
			<strong>
				{ describeRelease( {
					status: release.status === 'live' ? 'live' : 'scheduled',
					publishAt: toDate( plan.start ),
					revertAt: toDate( plan.end ),
				} ) }
			</strong>
		</p>
	);
}

// The screen refreshes behind a dialog, and a start can pass while it is open.
const useOpeningStatus = ( { status }: Release ) => useState( status )[ 0 ];

export function DatesDialog( { release, onClose }: DialogProps ) {
	const [ plan, setPlan ] = useState< Plan >( readOpenDates( release ) );
	const ifStatus = useOpeningStatus( release );
	const isLive = release.status === 'live';
	const refusal = findRefusal( plan, now() );
	const save = async () => {
		// The time may have passed while the dialog was open.
		const lateRefusal = findRefusal( plan, now() );
		if ( lateRefusal ) {
			throw new Error( lateRefusal );
		}
		await editRelease( release.id, {
			...( ! isLive && { publishAt: toDate( plan.start ) } ),
			revertAt: toDate( plan.end ),
			ifStatus,
		} );
	};

	return (
		<RequestForm
			submitLabel={ __( 'Save', 'draft-blocks' ) }
			request={ save }
			refusal={ refusal }
			onClose={ onClose }
		>
			{ ! isLive && (
				<DateField
					label={ __( 'Go live on', 'draft-blocks' ) }
					clearLabel={ __( 'Clear the start', 'draft-blocks' ) }
					initial={ plan.start ?? null }
					onChange={ ( start ) =>
						setPlan( { ...plan, start: start ?? undefined } )
					}
				/>
			) }
			<DateField
				label={ __( 'Revert on', 'draft-blocks' ) }
				clearLabel={ __( 'Clear the end', 'draft-blocks' ) }
				initial={ plan.end ?? null }
				onChange={ ( end ) =>
					setPlan( { ...plan, end: end ?? undefined } )
				}
			/>
			<ZoneNote />
			{ ! refusal && <Outcome release={ release } plan={ plan } /> }
		</RequestForm>
	);
}

export function PostponeDialog( { release, onClose }: DialogProps ) {
	const [ text, setText ] = useState( '1' );
	const [ unit, setUnit ] = useState< Unit >( 'days' );
	const amount = Number( text );
	const ifStatus = useOpeningStatus( release );
	// A held release's start has passed. The server counts the days, of which one can be an hour short.
	const { start } = readOpenDates( release );
	const leastDelay = 3600 * ( unit === 'days' ? 24 * amount - 1 : amount );
	const refusal =
		Number.isInteger( amount ) && amount > 0 && amount <= MAX_AMOUNT
			? findRefusal( { start: start && start + leastDelay }, now() )
			: __( 'Enter a whole number from 1 to 999.', 'draft-blocks' );
	const postpone = () =>
		editRelease( release.id, {
			...( unit === 'days'
				? { postponeDays: amount }
				: { postpone: amount * 3600 } ),
			ifStatus,
		} );

	return (
		<RequestForm
			submitLabel={ __( 'Postpone', 'draft-blocks' ) }
			request={ postpone }
			refusal={ refusal }
			onClose={ onClose }
		>
			<Flex align="flex-end">
				<FlexBlock>
					<TextControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						type="number"
						min={ 1 }
						max={ MAX_AMOUNT }
						label={
							release.status === 'live'
								? __( 'Postpone the end by', 'draft-blocks' )
								: __( 'Postpone by', 'draft-blocks' )
						}
						value={ text }
						onChange={ setText }
					/>
				</FlexBlock>
				<FlexBlock>
					<SelectControl< Unit >
						id="draft-blocks-postpone-unit"
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						hideLabelFromVision
						label={ __( 'Unit of time', 'draft-blocks' ) }
						value={ unit }
						options={ [
							{
								value: 'hours',
								label: __( 'Hours', 'draft-blocks' ),
							},
							{
								value: 'days',
								label: __( 'Days', 'draft-blocks' ),
							},
						] }
						onChange={ setUnit }
					/>
				</FlexBlock>
			</Flex>
			<p>
				{ sprintf(
					/* translators: %s: a sentence that gives a release's dates. */
					__( 'At present: %s', 'draft-blocks' ),
					describeRelease( release )
				) }
			</p>
			<ZoneNote />
		</RequestForm>
	);
}
