/**
 * Chooses the release to save to, and its dates.
 */
import { RadioControl, TextControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Plan } from '../../model/plan';
import type { ReleaseSummary } from '../../store/releases';
import { readOpenDates } from '../releases/dates';
import { describeRelease } from '../releases/describe';
import { DateFields } from '../releases/editor/dates';
import { findLastUsed, listOffered } from '../releases/last-used';
import type { Row } from './changes';
import type { Target } from './save';

const NAME_LENGTH = 200;

interface Props {
	releases: ReleaseSummary[];
	target: Target;
	onChange: ( target: Target ) => void;
}

function suggestName( title: string, releases: ReleaseSummary[] ): string {
	const first = sprintf(
		/* translators: %s: the title of a page, template or menu. */
		__( 'Changes to %s', 'draft-blocks' ),
		[ ...title ].slice( 0, NAME_LENGTH / 2 ).join( '' )
	);
	const taken = new Set( releases.map( ( { name } ) => name ) );
	let name: string = first;
	for ( let number = 2; taken.has( name ); number++ ) {
		name = `${ first } (${ number })`;
	}
	return name;
}

/** Starts from the release last used, unless that is over or has a version of the same blocks already. */
export function getFirstTarget(
	title: string,
	rows: Row[],
	releases: ReleaseSummary[]
): Target {
	const last = findLastUsed( releases );
	const isSuitable =
		last?.status !== 'reverted' &&
		! rows.some( ( { overlaps } ) => overlaps?.includes( last?.id ) );

	return {
		id: isSuitable ? last?.id : undefined,
		name: suggestName( title, releases ),
		plan: undefined,
	};
}

/** Gives the dates that the release will have. */
export function getPlan(
	{ id, plan }: Target,
	releases: ReleaseSummary[]
): Plan {
	const release = releases.find( ( each ) => each.id === id );

	return plan ?? ( release ? readOpenDates( release ) : {} );
}

export function ReleaseFields( { releases, target, onChange }: Props ) {
	const offered = listOffered( releases ).map( ( release ) => ( {
		value: release.id,
		label: release.name,
		description: describeRelease( release ),
	} ) );
	const canOnlyAdd = releases.some(
		( { id, isManager } ) => id === target.id && ! isManager
	);

	return (
		<div className="draft-blocks-later__release">
			{ !! offered.length && (
				<RadioControl
					label={ __( 'Release', 'draft-blocks' ) }
					selected={ target.id ?? '' }
					options={ [
						{
							value: '',
							label: __( 'New release', 'draft-blocks' ),
						},
						...offered,
					] }
					onChange={ ( id ) =>
						onChange( {
							...target,
							id: id || undefined,
							plan: undefined,
						} )
					}
				/>
			) }
			{ target.id ? (
				<p>
					{ canOnlyAdd
						? __(
								'This is someone else’s release. Your edits go live with it once its owner or an editor has approved them.',
								'draft-blocks'
							)
						: __(
								'The dates apply to everything in the release.',
								'draft-blocks'
							) }
				</p>
			) : (
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Name of the new release', 'draft-blocks' ) }
					maxLength={ NAME_LENGTH }
					value={ target.name }
					onChange={ ( name ) => onChange( { ...target, name } ) }
				/>
			) }
			{ ! canOnlyAdd && (
				<DateFields
					plan={ getPlan( target, releases ) }
					onChange={ ( plan ) => onChange( { ...target, plan } ) }
				/>
			) }
		</div>
	);
}
