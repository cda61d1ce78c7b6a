/**
 * Adds the "Drafts" panel to the document's settings.
 */
import { Spinner } from '@wordpress/components';
import { PluginDocumentSettingPanel } from '@wordpress/editor';
import { Suspense } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';
import { lazyOrExplain } from '../../editor/lazy-or-explain';
import { ReleaseRow } from './release-row';
import { useOpenWhenNeeded } from './use-open-when-needed';

const List = lazyOrExplain(
	async () =>
		( await import( /* webpackChunkName: "drafts-panel" */ './list' ) ).List
);

// Core mounts the list only while the panel is open.
function DraftsPanel() {
	useOpenWhenNeeded( 'draft-blocks-drafts/drafts' );

	return (
		<>
			<ReleaseRow />
			<PluginDocumentSettingPanel
				name="drafts"
				title={ __( 'Drafts', 'draft-blocks' ) }
			>
				<Suspense fallback={ <Spinner /> }>
					<List />
				</Suspense>
			</PluginDocumentSettingPanel>
		</>
	);
}

export function registerDraftsPanel(): void {
	registerPlugin( 'draft-blocks-drafts', {
		render: DraftsPanel,
		icon: <></>,
	} );
}
