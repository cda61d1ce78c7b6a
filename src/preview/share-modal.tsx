import {
	Button,
	Flex,
	FlexBlock,
	Modal,
	Notice,
	TextControl,
} from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { useShareLinks, type ShareLink } from './use-share-links';

function Address( { url }: { url: string } ) {
	const [ isCopied, setIsCopied ] = useState( false );
	const copyRef = useCopyToClipboard< HTMLButtonElement >( url, () =>
		setIsCopied( true )
	);

	return (
		<Flex align="flex-start">
			<FlexBlock>
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					readOnly
					hideLabelFromVision
					dir="ltr"
					label={ __( 'Link', 'draft-blocks' ) }
					help={ __(
						'Copy it now. It cannot be shown again.',
						'draft-blocks'
					) }
					value={ url }
					onChange={ () => {} }
					onFocus={ ( event ) => event.target.select() }
				/>
			</FlexBlock>
			<Button
				__next40pxDefaultSize
				variant="secondary"
				ref={ copyRef }
				aria-live="polite"
			>
				{ isCopied
					? __( 'Copied', 'draft-blocks' )
					: __( 'Copy', 'draft-blocks' ) }
			</Button>
		</Flex>
	);
}

function LinkRow( {
	link,
	isBusy,
	onRevoke,
}: {
	link: ShareLink;
	isBusy: boolean;
	onRevoke: () => void;
} ) {
	const labelId = `draft-blocks-link-${ link.id }`;

	return (
		<div role="group" aria-labelledby={ labelId }>
			<Flex>
				<span id={ labelId }>
					{ sprintf(
						/* translators: 1: a person's name. 2: a date and time. */
						__( 'Made by %1$s. Expires on %2$s.', 'draft-blocks' ),
						link.author,
						link.expires_label
					) }
				</span>
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					isDestructive
					variant="tertiary"
					disabled={ isBusy }
					onClick={ onRevoke }
				>
					{ __( 'Revoke', 'draft-blocks' ) }
				</Button>
			</Flex>
			{ link.url && <Address url={ link.url } /> }
		</div>
	);
}

export function ShareModal( { onClose }: { onClose: () => void } ) {
	const postId = useSelect(
		( select ) => select( editorStore ).getCurrentPostId(),
		[]
	);
	const isDirty = useSelect(
		( select ) => select( editorStore ).isEditedPostDirty(),
		[]
	);
	const { links, isBusy, error, create, revoke } = useShareLinks( postId );
	const createRef = useRef< HTMLButtonElement >( null );

	return (
		<Modal
			title={ __( 'Share drafts', 'draft-blocks' ) }
			size="medium"
			onRequestClose={ onClose }
		>
			<Flex
				direction="column"
				align="stretch"
				gap={ 4 }
				expanded={ false }
			>
				<div>
					{ __(
						'Anyone with a link can see this page with its saved drafts, without logging in. It shows no other drafts.',
						'draft-blocks'
					) }
				</div>
				{ isDirty && (
					<Notice status="warning" isDismissible={ false }>
						{ __(
							'Your latest edits will show once you save.',
							'draft-blocks'
						) }
					</Notice>
				) }
				{ error && (
					<Notice status="error" isDismissible={ false }>
						{ error }
					</Notice>
				) }
				{ links.map( ( link ) => (
					<LinkRow
						key={ link.id }
						link={ link }
						isBusy={ isBusy }
						onRevoke={ () => {
							// The row is about to go, and would take the focus with it.
							createRef.current?.focus();
							revoke( link.id );
						} }
					/>
				) ) }
				<Flex justify="flex-end">
					<Button
						__next40pxDefaultSize
						accessibleWhenDisabled
						variant="primary"
						ref={ createRef }
						isBusy={ isBusy }
						disabled={ isBusy }
						onClick={ create }
					>
						{ __( 'Create link', 'draft-blocks' ) }
					</Button>
				</Flex>
			</Flex>
		</Modal>
	);
}
