import { Notice, ProgressBar } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

interface Props {
	label: string;
	done: number;
	/** Zero while it is not known. */
	total: number;
}

// Screen readers hear the label once, and not every step.
export function ProgressNotice( { label, done, total }: Props ) {
	return (
		<Notice
			className="draft-blocks-overview__notice"
			status="info"
			isDismissible={ false }
			spokenMessage={ label }
		>
			{ label }
			<div className="draft-blocks-overview__progress">
				<ProgressBar
					value={ total ? ( 100 * done ) / total : undefined }
				/>
				{ total > 0 &&
					sprintf(
						/* translators: 1: how many are done. 2: how many there are. */
						__( '%1$d of %2$d', 'draft-blocks' ),
						done,
						total
					) }
			</div>
		</Notice>
	);
}
