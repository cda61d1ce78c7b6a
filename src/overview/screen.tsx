import { Button } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { createPortal } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ConvertToHidden } from './convert';
import { DraftsTable } from './drafts-table';
import { IndexNotice } from './index-notice';
import { JobNotice } from './job-notice';
import { store } from './store';
import type { ScreenConfig } from './types';
import { useIndex } from './use-index';

interface Props {
	config: ScreenConfig;
	/** The place beside the page's heading. */
	header: Element;
}

export function Screen( { config, header }: Props ) {
	const index = useIndex( config );
	const { refreshDrafts } = useDispatch( store );

	return (
		<>
			{ createPortal(
				<>
					{ config.canRebuild && (
						<Button
							variant="secondary"
							size="compact"
							accessibleWhenDisabled
							disabled={ index.isWorking }
							onClick={ index.rebuild }
						>
							{ __( 'Rebuild list', 'draft-blocks' ) }
						</Button>
					) }
					{ config.canRebuild && (
						<ConvertToHidden onChange={ refreshDrafts } />
					) }
				</>,
				header
			) }
			<IndexNotice { ...index } />
			<JobNotice />
			<DraftsTable config={ config } />
		</>
	);
}
