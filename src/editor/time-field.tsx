import {
	CheckboxControl,
	DateTimePicker,
	VisuallyHidden,
} from '@wordpress/components';
import { getSettings } from '@wordpress/date';
import { fromWallClock, toWallClock } from '../model/wall-clock';

interface Props {
	label: string;
	time: number | undefined;
	/** The time that ticking the box starts from. */
	suggestion: number;
	onChange: ( time: number | undefined ) => void;
}

/** An optional time, in the site's zone. */
export function TimeField( props: Props ) {
	const { label, time, suggestion, onChange } = props;
	const { formats, l10n } = getSettings();

	return (
		<div role="group" aria-label={ label }>
			{ /* The dialog's title is of level 1, and core's calendar has a heading of level 3. */ }
			<VisuallyHidden as="h2">{ label }</VisuallyHidden>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ label }

				checked={ time !== undefined }
				onChange={ ( isOn ) =>
					onChange( isOn ? suggestion : undefined )
				}
			/>
			{ time !== undefined && (
				<DateTimePicker
					currentDate={ toWallClock( time ) }
					is12Hour={ /a/i.test( formats.time.replace( /\\./g, '' ) ) }
					startOfWeek={ l10n.startOfWeek }
					onChange={ ( value ) =>
						// A year before 1970 cannot be stored. As 1970 it is refused for being past.
						onChange( fromWallClock( value ?? '' ) ?? 0 )
					}
				/>
			) }
		</div>
	);
}
