import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { ProgressNotice } from './progress-notice';
import type { Index } from './use-index';

export function IndexNotice( { status, isWorking, wasRebuilt, error }: Index ) {
	if ( isWorking ) {
		return (
			<ProgressNotice
				label={ __(
					'Looking through the site for draft blocks. Some may be missing from the list until this is done.',
					'draft-blocks'
				) }
				done={ status.done }
				total={ status.total }
			/>
		);
	}
	if ( error === null && ! wasRebuilt ) {
		return null;
	}
	return (
		<Notice
			className="draft-blocks-overview__notice"
			status={ error === null ? 'success' : 'error' }
			isDismissible={ false }
		>
			{ error ?? __( 'The list has been rebuilt.', 'draft-blocks' ) }
		</Notice>
	);
}
