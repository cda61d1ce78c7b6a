import { Button } from '@wordpress/components';
import { createPortal } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { DraftsTable } from './drafts-table';
import { IndexNotice } from './index-notice';
import { JobNotice } from './job-notice';
import type { ScreenConfig } from './types';
import { useIndex } from './use-index';

interface Props {
	config: ScreenConfig;
	/** The place beside the page's heading. */
	header: Element;
}

export function Screen( { config, header }: Props ) {
	const index = useIndex( config );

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
				</>,
				header
			) }
			<IndexNotice { ...index } />
			<JobNotice />
			<DraftsTable config={ config } />
		</>
	);
}
