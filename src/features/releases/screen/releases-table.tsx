import { useSelect } from '@wordpress/data';
import {
	DataViews,
	filterSortAndPaginate,
	type Field,
	type View,
} from '@wordpress/dataviews/wp';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { IS_NARROW } from '../../overview/is-narrow';
import { useKeptView } from '../../overview/use-kept-view';
import { LoadError } from '../../overview/load-error';
import { PlaceLink } from '../../overview/place-link';
import { getTableActions, useIsRunning } from './actions';
import {
	describeSize,
	formatDate,
	STATUS_LABELS,
	StatusCell,
	SummaryCell,
} from './cells';
import { releaseStore } from './store';
import type { Release } from './types';
import { useRefreshing } from './use-refreshing';

const LAYOUTS = { table: {} };

const dateField = (
	id: 'publishAt' | 'revertAt',
	label: string
): Field< Release > => ( {
	id,
	label,
	getValue: ( { item } ) => item[ id ] ?? '',
	render: ( { item } ) => formatDate( item[ id ] ),
	filterBy: false,
} );

const FIELDS: Field< Release >[] = [
	{
		id: 'name',
		label: __( 'Name', 'draft-blocks' ),
		enableGlobalSearch: true,
		enableHiding: false,
		filterBy: false,
	},
	{
		id: 'status',
		label: __( 'Status', 'draft-blocks' ),
		render: StatusCell,
		elements: Object.entries( STATUS_LABELS ).map(
			( [ value, label ] ) => ( { value, label } )
		),
		filterBy: { operators: [ 'isAny' ] },
	},
	dateField( 'publishAt', __( 'Start', 'draft-blocks' ) ),
	dateField( 'revertAt', __( 'End', 'draft-blocks' ) ),
	{
		id: 'count',
		label: __( 'Size', 'draft-blocks' ),
		render: ( { item } ) => describeSize( item ),
		filterBy: false,
	},
	{
		id: 'owner',
		label: __( 'Owner', 'draft-blocks' ),
		getValue: ( { item } ) => item.owner ?? '',
		filterBy: false,
	},
];

if ( IS_NARROW ) {
	FIELDS.push( {
		id: 'summary',
		label: __( 'Summary', 'draft-blocks' ),
		render: SummaryCell,
		enableSorting: false,
		filterBy: false,
	} );
}

// With no sorting, the newest is first.
const FIRST_VIEW: View = {
	type: 'table',
	titleField: 'name',
	...( IS_NARROW
		? { descriptionField: 'summary', fields: [] }
		: { fields: [ 'status', 'publishAt', 'revertAt', 'count', 'owner' ] } ),
	layout: {
		styles: {
			status: { minWidth: 120 },
			publishAt: { minWidth: 165 },
			revertAt: { minWidth: 165 },
			count: { minWidth: 110 },
		},
	},
	page: 1,
	perPage: 20,
};

// The server lists the newest first, and no other way. To search, filter or sort takes the whole list.
function toQuery( { search, filters, sort, page, perPage }: View ): string {
	return search || filters?.length || sort
		? ''
		: `?page=${ page ?? 1 }&per_page=${ perPage ?? 20 }`;
}

export function ReleasesTable( { homeUrl }: { homeUrl: string } ) {
	const [ view, setView ] = useKeptView( 'releases', FIRST_VIEW );
	const query = toQuery( view );
	const answer = useSelect(
		( select ) => {
			const { getReleaseList, getReleasesVersion } =
				select( releaseStore );
			return getReleaseList( query, getReleasesVersion() );
		},
		[ query ]
	);
	const list = answer?.value;
	const releases = list?.items;
	// The last page can empty.
	if (
		query &&
		list &&
		Number( view.page ) > Math.max( 1, list.totalPages )
	) {
		setView( { ...view, page: Math.max( 1, list.totalPages ) } );
	}
	const isRunning = useIsRunning();
	useRefreshing( !! releases?.some( ( { progress } ) => progress ) );

	const actions = useMemo(
		() => getTableActions( homeUrl, isRunning ),
		[ homeUrl, isRunning ]
	);
	const shown = useMemo(
		() =>
			query && list
				? { data: list.items, paginationInfo: list }
				: filterSortAndPaginate( list?.items ?? [], view, FIELDS ),
		[ list, query, view ]
	);
	const emptyText = releases?.length
		? __( 'No releases match.', 'draft-blocks' )
		: __(
				'There are no releases. A release publishes changes to many pages at one moment, and can take them back.',
				'draft-blocks'
			);

	return (
		<>
			{ answer?.error && <LoadError error={ answer.error } /> }
			<div className="draft-blocks-overview__table">
				<DataViews< Release >
					{ ...shown }
					isLoading={ ! answer }
					view={ view }
					onChangeView={ setView }
					fields={ FIELDS }
					actions={ actions }
					defaultLayouts={ LAYOUTS }
					searchLabel={ __( 'Search releases', 'draft-blocks' ) }
					renderItemLink={ ( { item, ...props } ) => (
						<PlaceLink
							{ ...props }
							place={ { tab: 'releases', releaseId: item.id } }
						/>
					) }
					empty={ releases ? <p>{ emptyText }</p> : <></> }
				/>
			</div>
		</>
	);
}
