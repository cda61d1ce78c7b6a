import { Button, Flex, FlexBlock, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import {
	describeZone,
	fromWallClock,
	toWallClock,
} from '../../model/wall-clock';

/** Undefined where the blocks differ. */
export type SharedTime = number | null | undefined;

interface FieldProps {
	label: string;
	clearLabel: string;
	initial: SharedTime;
	onChange: ( time: number | null ) => void;
}

const toInputValue = ( time: number | null ) =>
	time === null ? '' : toWallClock( time ).slice( 0, 16 );

export function DateField( {
	label,
	clearLabel,
	initial,
	onChange,
}: FieldProps ) {
	// The text is kept as typed: a time that a clock change skips must not be rewritten under the cursor.
	const [ text, setText ] = useState(
		initial === undefined ? undefined : toInputValue( initial )
	);
	// A half-typed date has no value, so setting an empty one would leave it there. Only a new field is empty.
	const [ timesCleared, setTimesCleared ] = useState( 0 );
	const change = ( value: string ) => {
		setText( value );
		// A year before 1970 cannot be stored, and the field's `min` keeps the form from sending it.
		onChange( value ? ( fromWallClock( value ) ?? 0 ) : null );
	};

	return (
		<div>
			<Flex align="flex-end">
				<FlexBlock>
					<TextControl
						key={ timesCleared }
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
					onClick={ () => {
						change( '' );
						setTimesCleared( timesCleared + 1 );
					} }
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

export function ZoneNote() {
	return (
		<p className="draft-blocks-overview__note">
			{ sprintf(
				/* translators: %s: a time zone, such as "Europe/Zurich". */
				__( 'Times are in the site’s time zone: %s.', 'draft-blocks' ),
				describeZone()
			) }
		</p>
	);
}
