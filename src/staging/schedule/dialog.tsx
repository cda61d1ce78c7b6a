/**
 * Sets a block's schedule. Nothing changes until it is confirmed: on the way to a date, a picker passes through others.
 */
import { Button, Flex, Modal, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { updateBlocks } from '../../editor/edit';
import { announce } from '../../editor/notices';
import { showDialog } from '../../editor/show-dialog';
import { selectBlocks, type Registry } from '../../editor/stores';
import { now, writeDate } from '../../model/dates';
import { isDraft, writeFields } from '../../model/fields';
import { readSchedule } from '../../model/schedule';
import {
	describeZone,
	fromWallClock,
	toWallClock,
} from '../../model/wall-clock';
import { getPublishErrors } from '../publish';
import { findRefusal, type Times } from './refusal';
import { TimeField } from './time-field';

interface Props {
	registry: Registry;
	clientId: string;
	onClose: () => void;
}

function nextMorning( time: number ): number {
	const later = time + 86400;

	return (
		fromWallClock( `${ toWallClock( later ).slice( 0, 10 ) }T09:00` ) ??
		later
	);
}

function toDate( time: number | undefined ): string | undefined {
	return time === undefined ? undefined : writeDate( time );
}

function ScheduleDialog( { registry, clientId, onClose }: Props ) {
	const attributes = selectBlocks( registry.select ).getBlockAttributes(
		clientId
	);
	const [ times, setTimes ] = useState< Times >( readSchedule( attributes ) );
	const [ errors, setErrors ] = useState< string[] >( [] );
	const [ isBusy, setIsBusy ] = useState( false );
	const { start, end } = times;
	const refusal = findRefusal( times, now() );
	const message = refusal ?? errors.join( ' ' );

	async function apply() {
		setIsBusy( true );
		const failed =
			start === undefined
				? []
				: await getPublishErrors( [ clientId ], start );
		setIsBusy( false );
		setErrors( failed );
		// The time may have passed while the dialog was open.
		if ( failed.length || findRefusal( times, now() ) ) {
			return;
		}
		updateBlocks( registry, [ clientId ], ( current ) =>
			writeFields( current, {
				publishAt: toDate( start ),
				unpublishAt: toDate( end ),
			} )
		);
		announce(
			registry,
			__( 'The schedule takes effect when you save.', 'draft-blocks' )
		);
		onClose();
	}

	return (
		<Modal
			title={ __( 'Schedule block', 'draft-blocks' ) }
			className="draft-blocks-dialog"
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
			<div className="draft-blocks-times">
				{ isDraft( attributes ) && (
					<TimeField
						label={ __( 'Publish at a set time', 'draft-blocks' ) }
						time={ start }
						suggestion={ nextMorning( now() ) }
						onChange={ ( time ) =>
							setTimes( { start: time, end } )
						}
					/>
				) }
				<TimeField
					label={ __(
						'Return to draft at a set time',
						'draft-blocks'
					) }
					time={ end }
					suggestion={ nextMorning( start ?? now() ) }
					onChange={ ( time ) => setTimes( { start, end: time } ) }
				/>
			</div>
			{ message && (
				<Notice status="error" isDismissible={ false }>
					{ message }
				</Notice>
			) }
			<Flex justify="end" wrap>
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					accessibleWhenDisabled
					disabled={ isBusy }
					onClick={ onClose }
				>
					{ __( 'Cancel', 'draft-blocks' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					accessibleWhenDisabled
					disabled={ isBusy || !! refusal }
					isBusy={ isBusy }
					onClick={ apply }
				>
					{ __( 'Apply', 'draft-blocks' ) }
				</Button>
			</Flex>
		</Modal>
	);
}

export async function scheduleBlock( registry: Registry, clientId: string ) {
	await showDialog( ( close ) => (
		<ScheduleDialog
			registry={ registry }
			clientId={ clientId }
			onClose={ () => close( true ) }
		/>
	) );
}
