import { Button, DropdownMenu } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { external, moreVertical } from '@wordpress/icons';
import {
	ActionModal,
	canPreview,
	getPreviewUrl,
	isOffered,
	RELEASE_ACTIONS,
	useIsRunning,
	type ReleaseAction,
} from './actions';
import type { Release } from './types';

interface Props {
	release: Release;
	homeUrl: string;
}

export function ReleaseButtons( { release, homeUrl }: Props ) {
	const [ open, setOpen ] = useState< ReleaseAction >();
	const isRunning = useIsRunning();
	const offered = RELEASE_ACTIONS.filter( ( action ) =>
		isOffered( action, release )
	);

	return (
		<div className="draft-blocks-release__buttons">
			{ canPreview( release ) && (
				<Button
					size="compact"
					variant="secondary"
					icon={ external }
					iconPosition="right"
					iconSize={ 16 }
					href={ getPreviewUrl( homeUrl, release.id ) }
					target="_blank"
					aria-label={ __( 'Preview in new tab', 'draft-blocks' ) }
				>
					{ __( 'Preview', 'draft-blocks' ) }
				</Button>
			) }
			{ offered
				.filter( ( { rank } ) => rank !== 'minor' )
				.map( ( action ) => (
					<Button
						// "Publish now" and "Revert" are one button, so that it keeps the focus.
						key={ action.rank ?? action.id }
						size="compact"
						variant={ action.rank ? 'primary' : 'secondary' }
						aria-haspopup="dialog"
						accessibleWhenDisabled
						disabled={ isRunning }
						onClick={ () => setOpen( action ) }
					>
						{ action.label }
					</Button>
				) ) }
			{ release.canManage && (
				<DropdownMenu
					icon={ moreVertical }
					label={ __( 'More actions', 'draft-blocks' ) }
					toggleProps={ { size: 'compact' } }
					popoverProps={ { placement: 'bottom-end' } }
					controls={ offered
						.filter( ( { rank } ) => rank === 'minor' )
						.map( ( action ) => ( {
							title: action.label,
							isDisabled: isRunning,
							onClick: () => setOpen( action ),
						} ) ) }
				/>
			) }
			{ open && (
				<ActionModal
					action={ open }
					release={ release }
					onClose={ () => setOpen( undefined ) }
				/>
			) }
		</div>
	);
}
