import {
	Button,
	Flex,
	FlexBlock,
	Notice,
	TextControl,
} from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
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
					{ link.name && (
						<strong>
							{ link.name }
							<br />
						</strong>
					) }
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

interface Props {
	/** The route of the post or release that is shared. */
	subjectPath: string;
	/** Says what a link shows. */
	children: ReactNode;
}

// The body of a dialog that lists, makes and revokes share links.
export function ShareLinks( { subjectPath, children }: Props ) {
	const { links, isBusy, error, create, revoke } =
		useShareLinks( subjectPath );
	const [ name, setName ] = useState< string >();
	const createRef = useRef< HTMLButtonElement >( null );

	return (
		<Flex direction="column" align="stretch" gap={ 4 } expanded={ false }>
			{ children }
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
			{ name !== undefined && (
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Name of the new link', 'draft-blocks' ) }
					help={ __(
						'Such as who gets it. Guests do not see it.',
						'draft-blocks'
					) }
					maxLength={ 100 }
					value={ name }
					onChange={ setName }
				/>
			) }
			<Flex justify="flex-end">
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					aria-expanded={ name !== undefined }
					onClick={ () =>
						setName( name === undefined ? '' : undefined )
					}
				>
					{ __( 'Add a name', 'draft-blocks' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					variant="primary"
					ref={ createRef }
					isBusy={ isBusy }
					disabled={ isBusy }
					onClick={ () => {
						void create( name );
						setName( undefined );
					} }
				>
					{ __( 'Create link', 'draft-blocks' ) }
				</Button>
			</Flex>
		</Flex>
	);
}
