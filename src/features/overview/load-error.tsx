import { Notice } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { RequestError } from '../../store/request-error';
import { store } from './store';

export function LoadError( { error }: { error: RequestError } ) {
	const { refreshDrafts } = useDispatch( store );

	return (
		<Notice
			className="draft-blocks-overview__notice"
			status="error"
			isDismissible={ false }
			actions={ [
				{
					label: __( 'Try again', 'draft-blocks' ),
					onClick: refreshDrafts,
				},
			] }
		>
			{ __( 'This could not be loaded.', 'draft-blocks' ) }{ ' ' }
			{ error.message }
		</Notice>
	);
}
