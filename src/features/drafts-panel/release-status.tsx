import { Button } from '@wordpress/components';
import { PluginPostStatusInfo } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import type { ReleaseSummary } from '../../store/releases';

interface Props {
	release: ReleaseSummary | undefined;
	onChoose: () => void;
}

export function ReleaseStatus( { release, onChoose }: Props ) {
	return (
		<>
			<PluginPostStatusInfo className="draft-blocks-release-row">
				<span id="draft-blocks-release-row">
					{ __( 'Release', 'draft-blocks' ) }
				</span>
				<Button
					size="compact"
					variant="tertiary"
					aria-describedby="draft-blocks-release-row"
					onClick={ onChoose }
				>
					{ release?.name ?? __( 'None', 'draft-blocks' ) }
				</Button>
			</PluginPostStatusInfo>
			{ release && (
				<PluginPostStatusInfo className="draft-blocks-release-note">
					{ __(
						'Autosaves count here: what you type can go live with the release, even if you do not save.',
						'draft-blocks'
					) }
				</PluginPostStatusInfo>
			) }
		</>
	);
}
