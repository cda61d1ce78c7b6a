import { useSelect } from '@wordpress/data';
import { DataViews, type View } from '@wordpress/dataviews/wp';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as sharedStore } from '../../store/handle';
import { getActions } from './actions';
import { getFields } from './fields';
import { IS_NARROW } from './is-narrow';
import { LoadError } from './load-error';
import { toQuery } from './requests';
import { store } from './store';
import type { Entry, ScreenConfig } from './types';
import { useKeptView } from './use-kept-view';

const NO_DRAFTS = { drafts: [], totalItems: 0, totalPages: 0 };
const LAYOUTS = { table: {} };

function firstView( { post }: ScreenConfig ): View {
	return {
		type: 'table',
		titleField: 'excerpt',
		...( IS_NARROW
			? { descriptionField: 'summary', fields: [] }
			: { fields: [ 'block', 'title', 'state', 'due', 'modified' ] } ),
		filters: post
			? [ { field: 'post', operator: 'is', value: post.value } ]
			: [],
		sort: { field: 'modified', direction: 'desc' },
		layout: {
			styles: {
				title: { minWidth: 110 },
				state: { minWidth: 120 },
				due: { minWidth: 165 },
				modified: { minWidth: 85 },
			},
		},
		page: 1,
		perPage: 20,
	};
}

function Empty( { view }: { view: View } ) {
	return (
		<p>
			{ view.search || view.filters?.length
				? __( 'No draft blocks match.', 'draft-blocks' )
				: __(
						'There are no draft blocks. To make one, select a block in the editor and choose “Set block as draft”.',
						'draft-blocks'
					) }
		</p>
	);
}

export function DraftsTable( { config }: { config: ScreenConfig } ) {
	const [ view, setView ] = useKeptView( 'drafts', firstView( config ) );
	const query = toQuery( view );
	const { list, isBusy } = useSelect(
		( select ) => {
			const { getDrafts, getDraftsVersion, getDraftsJob } =
				select( store );
			const job = getDraftsJob();
			return {
				list: getDrafts( query, getDraftsVersion() ),
				isBusy: !! job && job.done < job.total,
			};
		},
		[ query ]
	);
	const releases = useSelect(
		( select ) => select( sharedStore ).getReleases(),
		[]
	);
	const fields = useMemo(
		() => getFields( config, releases, IS_NARROW ),
		[ config, releases ]
	);
	const actions = useMemo( () => getActions( isBusy ), [ isBusy ] );

	const error = list && 'error' in list ? list.error : null;
	const { drafts, ...pages } = list && 'drafts' in list ? list : NO_DRAFTS;
	// DataViews would leave a page past the end for the first, and the error or the page that was kept with it.
	const unknownPages = { totalItems: 0, totalPages: view.page ?? 1 };

	return (
		<div className="draft-blocks-overview__table">
			<DataViews< Entry >
				data={ drafts }
				paginationInfo={ error || ! list ? unknownPages : pages }
				isLoading={ ! list }
				view={ view }
				onChangeView={ setView }
				fields={ fields }
				actions={ actions }
				defaultLayouts={ LAYOUTS }
				searchLabel={ __( 'Search draft text', 'draft-blocks' ) }
				isItemClickable={ ( item ) => item.editUrl !== null }
				renderItemLink={ ( { item, children, ...props } ) => (
					<a { ...props } href={ item.editUrl ?? undefined }>
						{ children }
					</a>
				) }
				empty={
					error ? (
						<LoadError error={ error } />
					) : (
						<Empty view={ view } />
					)
				}
			/>
		</div>
	);
}
