/**
 * Loaded in the Customizer only. Its block editor shows no notices, so a draft could go live there without a word.
 */
import { SnackbarList } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { createRoot } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import { guardWidgetMoves } from '../guards/customizer';
import { guardChangesets } from './guard-saves';

function Notices() {
	const notices = useSelect(
		( select ) => select( noticesStore ).getNotices(),
		[]
	);
	const { removeNotice } = useDispatch( noticesStore );

	return (
		<SnackbarList
			notices={
				notices
					.filter( ( { id } ) => id.startsWith( 'draft-blocks/' ) )
					.map( ( notice ) => ( {
						...notice,
						explicitDismiss: notice.type !== 'snackbar',
					} ) ) as never
			}
			onRemove={ removeNotice }
		/>
	);
}

const container = document.body.appendChild( document.createElement( 'div' ) );
container.className = 'draft-blocks-notices';
createRoot( container ).render( <Notices /> );
guardWidgetMoves();
guardChangesets();
