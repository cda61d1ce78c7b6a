/**
 * The dialog's controls: a start, an end, and what visitors see after the end.
 */
import { __ } from '@wordpress/i18n';
import { nextMorning, suggestDate } from '../../../editor/suggested-dates';
import { TimeField } from '../../../editor/time-field';
import { now } from '../../../model/dates';
import { allowsComeback, type Kind, type Plan } from '../../../model/plan';
import { AfterwardsField } from './afterwards-field';

interface Props {
	kinds: Kind[];
	plan: Plan;
	onChange: ( plan: Plan ) => void;
}

function getLabels( kinds: Kind[] ): { start: string; end: string } {
	const areAll = ( ...some: Kind[] ) =>
		kinds.every( ( kind ) => some.includes( kind ) );
	if ( areAll( 'removal' ) ) {
		return {
			start: __( 'Remove at a set time', 'draft-blocks' ),
			end: __( 'Show again at a set time', 'draft-blocks' ),
		};
	}
	return {
		start: areAll( 'original' )
			? __( 'Bring the original back at a set time', 'draft-blocks' )
			: __( 'Publish at a set time', 'draft-blocks' ),
		end: areAll( 'live', 'draft', 'original' )
			? __( 'Return to draft at a set time', 'draft-blocks' )
			: __( 'End at a set time', 'draft-blocks' ),
	};
}

/** The one time of a running offer whose blocks are scheduled together. */
export function EndingField( { plan, onChange }: Omit< Props, 'kinds' > ) {
	return (
		<div className="draft-blocks-times">
			<TimeField
				label={ __( 'End at a set time', 'draft-blocks' ) }
				time={ plan.start }
				suggestion={ nextMorning( now() ) }
				onChange={ ( start ) => onChange( { start } ) }
			/>
		</div>
	);
}

export function PlanFields( { kinds, plan, onChange }: Props ) {
	const { start, end, comeback, showsNeither } = plan;
	const labels = getLabels( kinds );
	const hasGap = ( next: Plan ) =>
		kinds.every( ( kind ) => allowsComeback( kind, next ) );
	const change = ( changes: Plan ) => {
		const next = { ...plan, ...changes };
		onChange( hasGap( next ) ? next : { ...next, comeback: undefined } );
	};
	// A live block is usually given an end, and perhaps a comeback, which then stand side by side.
	const staysLive =
		start === undefined && kinds.every( ( kind ) => kind === 'live' );

	return (
		<>
			<div
				className={ `draft-blocks-times${ staysLive ? ' stays-live' : '' }` }
			>
				<TimeField
					label={ labels.start }
					time={ start }
					suggestion={ suggestDate( 'start' ) }
					onChange={ ( time ) => change( { start: time } ) }
				/>
				<TimeField
					label={ labels.end }
					time={ end }
					suggestion={ suggestDate( 'end', start ) }
					onChange={ ( time ) => change( { end: time } ) }
				/>
				{ hasGap( plan ) && ( staysLive || comeback !== undefined ) && (
					<TimeField
						label={ __(
							'Show again at a set time',
							'draft-blocks'
						) }
						time={ comeback }
						suggestion={ nextMorning( end ?? now() ) }
						onChange={ ( time ) => change( { comeback: time } ) }
					/>
				) }
			</div>
			{ end !== undefined && kinds.includes( 'change' ) && (
				<AfterwardsField
					showsNeither={ showsNeither }
					onChange={ ( value ) => change( { showsNeither: value } ) }
				/>
			) }
		</>
	);
}
