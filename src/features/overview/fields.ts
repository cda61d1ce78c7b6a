import type { Field } from '@wordpress/dataviews/wp';
import { __ } from '@wordpress/i18n';
import { formatTime } from '../../model/site-time';
import type { ReleaseSummary } from '../../store/releases';
import {
	excerptOf,
	PlaceCell,
	ScheduleCell,
	STATE_LABELS,
	StateCell,
	SummaryCell,
} from './cells';
import type { Entry, ScreenConfig } from './types';

/**
 * Describes the table's columns and filters.
 *
 * @param config   Has the filters' choices.
 * @param releases The choices of the filter by release.
 * @param isNarrow Whether the screen is too narrow for columns.
 */
export function getFields(
	config: ScreenConfig,
	releases: ReleaseSummary[] | null,
	isNarrow: boolean
): Field< Entry >[] {
	const fields: Field< Entry >[] = [
		{
			id: 'excerpt',
			label: __( 'Text', 'draft-blocks' ),
			getValue: ( { item } ) => excerptOf( item ),
			enableSorting: false,
			enableHiding: false,
			filterBy: false,
		},
		{
			id: 'block',
			label: __( 'Block', 'draft-blocks' ),
			render: ( { item } ) => item.blockTitle,
			elements: config.blocks,
			filterBy: config.blocks.length > 0 && { operators: [ 'isAny' ] },
		},
		{
			id: 'title',
			label: __( 'Location', 'draft-blocks' ),
			render: PlaceCell,
			elements: config.places,
			filterBy: config.places.length > 0 && { operators: [ 'isAny' ] },
		},
		{
			id: 'state',
			label: __( 'State', 'draft-blocks' ),
			render: StateCell,
			elements: Object.entries( STATE_LABELS ).map(
				( [ value, label ] ) => ( { value, label } )
			),
			filterBy: { operators: [ 'isAny' ] },
		},
		{
			id: 'due',
			label: __( 'Schedule', 'draft-blocks' ),
			render: ScheduleCell,
			filterBy: false,
		},
		{
			id: 'modified',
			label: __( 'Modified', 'draft-blocks' ),
			render: ( { item } ) =>
				item.modified &&
				formatTime( Date.parse( item.modified ) / 1000 ),
			filterBy: false,
		},
	];
	if ( isNarrow ) {
		fields.push( {
			id: 'summary',
			label: __( 'Summary', 'draft-blocks' ),
			render: SummaryCell,
			enableSorting: false,
			filterBy: false,
		} );
	}
	if ( releases?.length ) {
		fields.push( {
			id: 'release',
			label: __( 'Release', 'draft-blocks' ),
			elements: releases.map( ( { id, name } ) => ( {
				value: id,
				label: name,
			} ) ),
			filterBy: { operators: [ 'is' ] },
			enableSorting: false,
			enableHiding: false,
		} );
	}
	if ( config.post ) {
		fields.push( {
			id: 'post',
			label: __( 'Content', 'draft-blocks' ),
			elements: [ config.post ],
			filterBy: { operators: [ 'is' ] },
			enableSorting: false,
			enableHiding: false,
		} );
	}
	return fields;
}
