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
import { __, _x, sprintf } from '@wordpress/i18n';
import { drafts, published } from '@wordpress/icons';
import { VersionSwitch } from '../canvas/version-switch';
import { getLabel } from '../draft/label';
import { canPublishBlock, getUnselectableDrafts } from '../draft/selectors';
import { getBlockTitle } from '../../editor/markup';
import { selectBlocks } from '../../editor/stores';
import { isDraft, isStagedChange, isStagedRemoval } from '../../model/fields';
import { getEntryState } from '../../model/schedule';
import { publishBlocks } from '../staging/publish';
import { useStagingChoices } from '../staging/use-staging-choices';
import { DraftMenuItems } from './menu-items';
import type { DraftState } from './with-draft-state';
import { useOfferNote } from './use-offer-note';

interface Props extends DraftState {
	clientId: string;
	isBlockDraft: boolean;
	isInPattern: boolean;
	metadata?: unknown;
}

function describeState( props: Props ): string {
	if ( props.isBlockDraft ) {
		return __( 'Status: draft', 'draft-blocks' );
	}
	if ( isStagedRemoval( { metadata: props.metadata } ) ) {
		return __( 'Status: staged removal', 'draft-blocks' );
	}
	if ( props.draftParent ) {
		return __( 'Status: inside a draft', 'draft-blocks' );
	}
	return props.hasUnselectableDrafts
		? __( 'Status: contains drafts', 'draft-blocks' )
		: __( 'Status: not a draft', 'draft-blocks' );
}

interface ItemsProps {
	clientId: string;
	onClose: () => void;
}

/** Stands in for the controls of the change around a block, or of a draft that cannot be selected, such as a pattern's column. */
function UnselectableItems( { clientId, onClose }: ItemsProps ) {
	const registry = useRegistry();
	const select = selectBlocks( registry.select );
	const title = getBlockTitle( select.getBlockName( clientId ) ?? '' );
	const choices = useStagingChoices(
		useMemo( () => [ clientId ], [ clientId ] )
	);
	const attributes = select.getBlockAttributes( clientId ) ?? {};
	const publish = {
		name: 'publish',
		label: isStagedChange( attributes )
			? __( 'Publish', 'draft-blocks' )
			: __( 'Publish draft', 'draft-blocks' ),
		hint: undefined,
		run: () => publishBlocks( registry, [ clientId ] ),
	};

	return (
		<MenuGroup label={ getLabel( attributes ) ?? title }>
			{ ( isDraft( attributes ) ? [ publish, ...choices ] : choices ).map(
				( { name, label, hint, run } ) => (
					<MenuItem
						key={ name }
						disabled={ !! hint }
						info={ hint ?? '' }
						onClick={ () => {
							onClose();
							run();
						} }
					>
						{ sprintf(
							/* translators: 1: An action, such as "Discard". 2: A block type's title, such as "Group". */
							_x( '%1$s: %2$s', 'menu item', 'draft-blocks' ),
							label,
							title
						) }
					</MenuItem>
				)
			) }
		</MenuGroup>
	);
}

function Items( { clientId, onClose, state }: ItemsProps & { state: string } ) {
	const { select } = useRegistry();
	const clientIds = useMemo( () => [ clientId ], [ clientId ] );
	const attributes = selectBlocks( select ).getBlockAttributes( clientId );

	const offerNote = useOfferNote( clientId );
	const changeAround = selectBlocks( select )
		.getBlockParents( clientId )
		.filter(
			( id ) =>
				isStagedChange(
					selectBlocks( select ).getBlockAttributes( id )
				) && canPublishBlock( select, id )
		);

	// A pattern's blocks have no panel, so the heading is where their dates are given.
	return (
		<>
			<MenuGroup label={ getLabel( attributes ?? {} ) ?? state }>
				{ offerNote && (
					<p className="draft-blocks-status__note">{ offerNote }</p>
				) }
				<DraftMenuItems clientIds={ clientIds } onClose={ onClose } />
			</MenuGroup>
			{ [
				...new Set( [
					...changeAround,
					...getUnselectableDrafts( select, clientId ),
				] ),
			].map( ( id ) => (
				<UnselectableItems
					key={ id }
					clientId={ id }
					onClose={ onClose }
				/>
			) ) }
		</>
	);
}

function StatusMenu( props: Props ) {
	const { clientId, isBlockDraft, metadata, draftParent, obstacle } = props;
	const offerNote = useOfferNote( clientId );
	const involvesDraft =
		!! offerNote ||
		!! getEntryState( { isBlockDraft, metadata } ) ||
		!! draftParent ||
		props.hasUnselectableDrafts;

	// Once opened it stays, or publishing would remove the button that focus returns to.
	const [ wasOpened, setWasOpened ] = useState( false );
	if (
		! involvesDraft &&
		! wasOpened &&
		! ( props.isInPattern && ! obstacle )
	) {
		return null;
	}

	const state = describeState( props );
	return (
		<BlockControls group="other">
			<ToolbarDropdownMenu
				icon={ involvesDraft ? drafts : published }
				label={ state }
				className={ involvesDraft ? 'draft-blocks-labelled' : '' }
				popoverProps={ { className: 'draft-blocks-status' } }
				onToggle={ () => setWasOpened( true ) }
			>
				{ ( { onClose } ) => (
					<Items { ...{ clientId, onClose, state } } />
				) }
			</ToolbarDropdownMenu>
		</BlockControls>
	);
}

export function DraftToolbar( props: Props ) {
	return (
		<>
			<VersionSwitch clientId={ props.clientId } />
			<StatusMenu { ...props } />
		</>
	);
}
