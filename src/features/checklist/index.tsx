import { Spinner } from '@wordpress/components';
import { select, useSelect } from '@wordpress/data';
import {
	PluginPrePublishPanel,
	PluginSidebar,
	store as editorStore,
} from '@wordpress/editor';
import { lazy, Suspense } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { published } from '@wordpress/icons';
import { registerPlugin } from '@wordpress/plugins';
import { Boundary } from './boundary';
import {
	getBindingChecks,
	getChecks,
	PLUGIN_NAME,
	SIDEBAR_NAME,
} from './config';

import { collectItems } from './registration';
import './checklist.scss';

// Everything that reads blocks is in here, and is fetched when it is first needed.
const load = () => import( /* webpackChunkName: "checklist" */ './lazy' );

const Checklist = lazy( load );

function Panels() {
	const postType = useSelect(
		( from ) => from( editorStore ).getCurrentPostType(),
		[]
	);
	if ( ! getChecks( postType ) ) {
		return null;
	}

	// Core mounts this only while its panel is open.
	const checklist = (
		<Boundary
			fallback={ () =>
				__(
					'The checklist could not be loaded. Save your work and reload the page.',
					'draft-blocks'
				)
			}
		>
			<Suspense fallback={ <Spinner /> }>
				<Checklist />
			</Suspense>
		</Boundary>
	);
	const title = __( 'Checklist', 'draft-blocks' );

	return (
		<>
			<PluginSidebar
				name={ SIDEBAR_NAME }
				title={ title }
				icon={ published }
			>
				<div className="draft-blocks-checklist-sidebar">
					{ checklist }
				</div>
			</PluginSidebar>
			<PluginPrePublishPanel title={ title } initialOpen>
				{ checklist }
			</PluginPrePublishPanel>
		</>
	);
}

async function addBlockErrors(
	errors: string[],
	clientIds: string[],
	time?: number
) {
	const checks = getBindingChecks(
		select( editorStore ).getCurrentPostType()
	);

	return checks.some( ( { scope } ) => scope !== 'post' )
		? errors.concat(
				await ( await load() ).getBlockErrors( clientIds, time )
			)
		: errors;
}

async function holdSave(
	edits: { id: number },
	options?: { isAutosave?: boolean }
) {
	const editor = select( editorStore );
	const status = String( editor.getEditedPostAttribute( 'status' ) );
	const publishes =
		! options?.isAutosave && [ 'publish', 'future' ].includes( status );

	return publishes && getBindingChecks( editor.getCurrentPostType() ).length
		? ( await load() ).holdSave( edits )
		: edits;
}

export function registerChecklist(): void {
	collectItems();
	registerPlugin( PLUGIN_NAME, { render: Panels, icon: <></> } );
	addFilter( 'editor.preSavePost', 'draft-blocks/checklist', holdSave );
	addFilter(
		'draftBlocks.checkErrors',
		'draft-blocks/checklist',
		addBlockErrors
	);
}
