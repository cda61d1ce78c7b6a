/**
 * A toolbar menu that shows a block's state. In content-only mode it is the only control: core shows neither the
 * inspector's panels nor plugins' Options items there.
 */
import { BlockControls } from '@wordpress/block-editor';
import {
	MenuGroup,
	MenuItem,
	ToolbarDropdownMenu,
} from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { drafts, published } from '@wordpress/icons';
import { getUnselectableDrafts } from '../draft/selectors';
import { getBlockTitle } from '../editor/markup';
import { selectBlocks } from '../editor/stores';
import { publishBlocks } from '../staging/publish';
import { DraftMenuItems } from './menu-items';
import type { DraftState } from './with-draft-state';

interface Props extends DraftState {
	clientId: string;
	isBlockDraft: boolean;
}

function describeState( props: Props ): string {
	if ( props.isBlockDraft ) {
		return __( 'Status: draft', 'draft-blocks' );
	}
	if ( props.draftParent ) {
		return __( 'Status: inside a draft', 'draft-blocks' );
	}
	return props.hasUnselectableDrafts
		? __( 'Status: contains drafts', 'draft-blocks' )
		: __( 'Status: not a draft', 'draft-blocks' );
}

function Items( props: { clientId: string; onClose: () => void } ) {
	const { clientId, onClose } = props;
	const registry = useRegistry();
	const clientIds = useMemo( () => [ clientId ], [ clientId ] );
	const titleOf = ( id: string ) =>
		getBlockTitle(
			selectBlocks( registry.select ).getBlockName( id ) ?? ''
		);

	return (
		<>
			<DraftMenuItems clientIds={ clientIds } onClose={ onClose } />
			{ getUnselectableDrafts( registry.select, clientId ).map(
				( id ) => (
					<MenuItem
						key={ id }
						onClick={ () => {
							onClose();
							void publishBlocks( registry, [ id ] );
						} }
					>
						{ sprintf(
							/* translators: %s: A block type's title, such as "Group". */
							__( 'Publish draft: %s', 'draft-blocks' ),
							titleOf( id )
						) }
					</MenuItem>
				)
			) }
		</>
	);
}

export function DraftToolbar( props: Props ) {
	const { clientId, isBlockDraft, draftParent, obstacle } = props;
	const involvesDraft =
		isBlockDraft || !! draftParent || props.hasUnselectableDrafts;

	// Once opened it stays, or publishing would remove the button that focus returns to.
	const [ wasOpened, setWasOpened ] = useState( false );
	if (
		! involvesDraft &&
		! wasOpened &&
		! ( props.isContentOnly && ! obstacle )
	) {
		return null;
	}

	const state = describeState( props );
	return (
		<BlockControls group="other">
			<ToolbarDropdownMenu
				icon={ involvesDraft ? drafts : published }
				label={ state }
				onToggle={ () => setWasOpened( true ) }
			>
				{ ( { onClose } ) => (
					<MenuGroup label={ state }>
						<Items clientId={ clientId } onClose={ onClose } />
					</MenuGroup>
				) }
			</ToolbarDropdownMenu>
		</BlockControls>
	);
}
