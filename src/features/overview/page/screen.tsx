import { createPortal } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { DraftsTable } from '../drafts-table';
import { HeaderActions } from './header-actions';
import { IndexNotice } from '../index-notice';
import { JobNotice } from '../job-notice';
import { usePlace, type Place } from '../place';
import { PlaceLink } from '../place-link';
import { ReleasePage } from '../../releases/screen/release-page';
import { ReleasesTable } from '../../releases/screen/releases-table';
import { RunNotice } from '../../releases/screen/run-notice';
import type { ScreenConfig } from '../types';
import { useIndex } from '../use-index';

const TABS: [ Place[ 'tab' ], string ][] = [
	[ 'drafts', __( 'Drafts', 'draft-blocks' ) ],
	[ 'releases', __( 'Releases', 'draft-blocks' ) ],
];

function Tabs( { current }: { current: Place[ 'tab' ] } ) {
	return (
		<nav
			className="nav-tab-wrapper"
			aria-label={ __( 'Drafts and releases', 'draft-blocks' ) }
		>
			{ TABS.map( ( [ tab, label ] ) => (
				<PlaceLink
					key={ tab }
					place={ { tab } }
					className={ `nav-tab${ tab === current ? ' nav-tab-active' : '' }` }
					aria-current={ tab === current ? 'page' : undefined }
				>
					{ label }
				</PlaceLink>
			) ) }
		</nav>
	);
}

interface Props {
	config: ScreenConfig;
	/** The place beside the page's heading. */
	header: Element;
}

export function Screen( { config, header }: Props ) {
	const { canRebuild, homeUrl } = config;
	const index = useIndex( config );
	const { tab, releaseId } = usePlace();

	return (
		<>
			{ createPortal(
				<HeaderActions canRebuild={ canRebuild } index={ index } />,
				header
			) }
			<Tabs current={ tab } />
			<IndexNotice { ...index } />
			<JobNotice />
			<RunNotice />
			{ tab === 'drafts' && <DraftsTable config={ config } /> }
			{ tab === 'releases' && ! releaseId && (
				<ReleasesTable homeUrl={ homeUrl } />
			) }
			{ releaseId && (
				<ReleasePage
					key={ releaseId }
					id={ releaseId }
					homeUrl={ homeUrl }
				/>
			) }
		</>
	);
}
