/**
 * The dialogs that put the drafts table's rows into a release, and take them out.
 */
import { useDispatch } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';
import { ReleaseForm } from '../releases/release-form';
import { ChangeForm, type ModalProps } from './change-form';
import { store } from './store';

export function JoinModal( { items, closeModal }: ModalProps ) {
	const { changeDrafts } = useDispatch( store );

	return (
		<ReleaseForm
			submitLabel={ __( 'Add', 'draft-blocks' ) }
			onChoose={ ( { id } ) =>
				// The dialog closes at once; the screen shows the progress.
				void changeDrafts( items, { kind: 'join', release: id } )
			}
			onClose={ closeModal }
		>
			{ sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d block joins the release, which decides when visitors see it. It loses any dates or other release that it has now.',
					'%d blocks join the release, which decides when visitors see them. They lose any dates or other release that they have now.',
					items.length,
					'draft-blocks'
				),
				items.length
			) }
		</ReleaseForm>
	);
}

export function LeaveModal( props: ModalProps ) {
	const { items } = props;

	return (
		<ChangeForm
			{ ...props }
			change={ { kind: 'leave' } }
			submitLabel={ __( 'Take out', 'draft-blocks' ) }
		>
			<p>
				{ sprintf(
					/* translators: %d: a number of blocks. */
					_n(
						'Take %d block out of its release? Nothing changes for visitors.',
						'Take %d blocks out of their releases? Nothing changes for visitors.',
						items.length,
						'draft-blocks'
					),
					items.length
				) }
			</p>
		</ChangeForm>
	);
}
