import {
	Button,
	Flex,
	FlexBlock,
	Notice,
	TextControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { writeDate } from '../model/dates';
import { describeProblem } from '../model/describe-problem';
import { describeZone, fromWallClock, toWallClock } from '../model/wall-clock';
import { ChangeForm, type ModalProps } from './change-form';
import type { Dates, Entry } from './types';

type DateValue = Dates[ keyof Dates ];

// Undefined where the blocks differ.
function sharedDate( items: Entry[], name: keyof Dates ): DateValue {
	const [ first, ...rest ] = items.map( ( item ) => item[ name ] );
	return rest.every( ( value ) => value === first ) ? first : undefined;
}

interface FieldProps {
	label: string;
	clearLabel: string;
	initial: DateValue;
	onChange: ( value: string | null ) => void;
}

function DateField( { label, clearLabel, initial, onChange }: FieldProps ) {
	// The text is kept as typed: a time that a clock change skips must not be rewritten under the cursor.
	const [ text, setText ] = useState(
		initial && toWallClock( Date.parse( initial ) / 1000 ).slice( 0, 16 )
	);
	const change = ( value: string ) => {
		setText( value );
		// A year before 1970 cannot be stored, and the field's `min` keeps the form from sending it.
		onChange( value ? writeDate( fromWallClock( value ) ?? 0 ) : null );
	};

	return (
		<div>
			<Flex align="flex-end">
				<FlexBlock>
					<TextControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						type="datetime-local"
						min="1970-01-02T00:00"
						max="9999-12-30T23:59"
						label={ label }
						value={ text ?? '' }
						onChange={ change }
					/>
				</FlexBlock>
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					aria-label={ clearLabel }
					onClick={ () => change( '' ) }
				>
					{ __( 'Clear', 'draft-blocks' ) }
				</Button>
			</Flex>
			{ text === undefined && (
				<p className="draft-blocks-overview__note">
					{ __(
						'These blocks have different dates. Each keeps its own unless you set or clear this.',
						'draft-blocks'
					) }
				</p>
			) }
		</div>
	);
}

export function RescheduleModal( props: ModalProps ) {
	const drafts = props.items.filter( ( { state } ) => state !== 'ending' );
	const initial = {
		publishAt: sharedDate( drafts, 'publishAt' ),
		unpublishAt: sharedDate( props.items, 'unpublishAt' ),
	};
	const [ dates, setDates ] = useState< Dates >( {} );
	const [ openedAt ] = useState( Date.now );

	// NaN where there is no date, which no comparison holds for.
	const { publishAt, unpublishAt } = { ...initial, ...dates };
	const start = Date.parse( publishAt ?? '' );
	const end = Date.parse( unpublishAt ?? '' );
	const isBackwards = end <= start;
	const isReady = Object.keys( dates ).length > 0 && ! isBackwards;

	return (
		<ChangeForm
			{ ...props }
			change={ isReady ? { kind: 'reschedule', dates } : null }
			submitLabel={ __( 'Save', 'draft-blocks' ) }
		>
			{ drafts.length > 0 && (
				<DateField
					label={ __( 'Publish on', 'draft-blocks' ) }
					clearLabel={ __(
						'Clear the date to publish',
						'draft-blocks'
					) }
					initial={ initial.publishAt }
					onChange={ ( value ) =>
						setDates( { ...dates, publishAt: value } )
					}
				/>
			) }
			<DateField
				label={ __( 'Return to draft on', 'draft-blocks' ) }
				clearLabel={ __(
					'Clear the date to return to draft',
					'draft-blocks'
				) }
				initial={ initial.unpublishAt }
				onChange={ ( value ) =>
					setDates( { ...dates, unpublishAt: value } )
				}
			/>
			<p className="draft-blocks-overview__note">
				{ sprintf(
					/* translators: %s: a time zone, such as "Europe/Zurich". */
					__(
						'Times are in the site’s time zone: %s.',
						'draft-blocks'
					),
					describeZone()
				) }
			</p>
			{ isBackwards && (
				<Notice status="error" isDismissible={ false }>
					{ describeProblem( 'end-before-start' ) }
				</Notice>
			) }
			{ ! isBackwards && ( start < openedAt || end < openedAt ) && (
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
