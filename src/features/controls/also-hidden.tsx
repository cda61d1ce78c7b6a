/**
 * Says when core's Hide would keep a draft off the page after it is published, and offers to lift it.
 */
import { Notice } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { dispatchBlocks } from '../../editor/stores';

interface Props {
	clientId: string;
	metadata?: unknown;
}

export function AlsoHidden( { clientId, metadata }: Props ) {
	const registry = useRegistry();
	const { blockVisibility, ...others } = Object( metadata );
	const show = () =>
		dispatchBlocks( registry ).updateBlockAttributes( clientId, {
			metadata: Object.keys( others ).length ? others : undefined,
		} );

	return (
		blockVisibility === false && (
			<Notice
				status="warning"
				isDismissible={ false }
				actions={ [
					{
						label: __( 'Show it when published', 'draft-blocks' ),
						onClick: show,
					},
				] }
			>
				{ __(
					'This block is also set to Hide, so it will not appear when it is published.',
					'draft-blocks'
				) }
			</Notice>
		)
	);
}
