/**
 * The button and the menu beside the page's heading.
 */
import { Button, DropdownMenu, Modal } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { moreVertical } from '@wordpress/icons';
import { ConvertDialog } from '../convert';
import { NewReleaseDialog } from '../../releases/screen/dialogs';
import { store } from '../store';
import type { Index } from '../use-index';

interface Props {
	canRebuild: boolean;
	index: Index;
}

export function HeaderActions( { canRebuild, index }: Props ) {
	const { refreshDrafts } = useDispatch( store );
	const [ dialog, setDialog ] = useState< 'release' | 'convert' >();
	const close = () => setDialog( undefined );
	const newRelease = __( 'New release', 'draft-blocks' );

	return (
		<>
			<Button
				variant="secondary"
				size="compact"
				aria-haspopup="dialog"
				onClick={ () => setDialog( 'release' ) }
			>
				{ newRelease }
			</Button>
			{ canRebuild && (
				<DropdownMenu
					icon={ moreVertical }
					label={ __( 'Maintenance', 'draft-blocks' ) }
					toggleProps={ { size: 'compact' } }
					controls={ [
						{
							title: __( 'Rebuild list', 'draft-blocks' ),
							isDisabled: index.isWorking,
							onClick: index.rebuild,
						},
						{
							title: __(
								'Convert to hidden blocks',
								'draft-blocks'
							),
							onClick: () => setDialog( 'convert' ),
						},
					] }
				/>
			) }
			{ dialog === 'release' && (
				<Modal
					title={ newRelease }
					size="small"
					focusOnMount="firstContentElement"
					onRequestClose={ close }
				>
					<NewReleaseDialog onClose={ close } />
				</Modal>
			) }
			{ dialog === 'convert' && (
				<ConvertDialog onChange={ refreshDrafts } onClose={ close } />
			) }
		</>
	);
}
