/**
 * What can be done to a release. The table's menus and a release's own page both show this list.
 */
import { Modal } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import type { Action } from '@wordpress/dataviews/wp';
import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type { ComponentType } from 'react';
import { DatesDialog, PostponeDialog } from './date-dialogs';
import {
	ApproveDialog,
	DeleteDialog,
	RenameDialog,
	ShareDialog,
} from './dialogs';
import { readOpenDates } from '../dates';
import type { DialogProps } from './request-form';
import { PublishDialog, RevertDialog } from './run-dialog';
import { releaseStore } from './store';
import type { Release } from './types';

export interface ReleaseAction {
	id: string;
	label: string;
	Dialog: ComponentType< DialogProps >;
	/** Whether it suits the release's state. */
	suits?: ( release: Release ) => boolean;
	/** On a release's page: whether it is the main button, or in the menu. */
	rank?: 'main' | 'minor';
}

const isLive = ( { status }: Release ) => status === 'live';

/** A live release needs no preview: the site shows it. */
export const canPreview = ( release: Release ) => ! isLive( release );

export const APPROVE: ReleaseAction = {
	id: 'approve',
	label: __( 'Approve', 'draft-blocks' ),
	Dialog: ApproveDialog,
	// One that has no start is approved by giving it one, or by publishing it.
	suits: ( { status } ) => status === 'scheduled' || status === 'held',
};

export const RELEASE_ACTIONS: ReleaseAction[] = [
	{
		id: 'share',
		label: __( 'Share', 'draft-blocks' ),
		Dialog: ShareDialog,
		suits: canPreview,
	},
	{
		id: 'dates',
		label: __( 'Set dates', 'draft-blocks' ),
		Dialog: DatesDialog,
	},
	{
		id: 'postpone',
		label: __( 'Postpone', 'draft-blocks' ),
		Dialog: PostponeDialog,
		suits: ( release ) =>
			Object.values( readOpenDates( release ) ).some( Boolean ),
	},
	APPROVE,
	{
		id: 'publish',
		label: __( 'Publish now', 'draft-blocks' ),
		Dialog: PublishDialog,
		suits: ( release ) => ! isLive( release ),
		rank: 'main',
	},
	{
		id: 'revert',
		label: __( 'Revert', 'draft-blocks' ),
		Dialog: RevertDialog,
		suits: isLive,
		rank: 'main',
	},
	{
		id: 'rename',
		label: __( 'Rename', 'draft-blocks' ),
		Dialog: RenameDialog,
		rank: 'minor',
	},
	{
		id: 'delete',
		label: __( 'Delete', 'draft-blocks' ),
		Dialog: DeleteDialog,
		rank: 'minor',
	},
];

export function isOffered( { suits }: ReleaseAction, release: Release ) {
	return release.canManage && ( suits?.( release ) ?? true );
}

export function ActionModal( {
	action,
	...props
}: DialogProps & { action: ReleaseAction } ) {
	return (
		<Modal
			title={ action.label }
			size="medium"
			focusOnMount="firstContentElement"
			onRequestClose={ props.onClose }
		>
			<action.Dialog { ...props } />
		</Modal>
	);
}

/** Tells whether this screen is publishing or reverting a release, which no other action may join. */
export function useIsRunning(): boolean {
	return useSelect(
		( select ) =>
			select( releaseStore ).getReleaseRun()?.state === 'running',
		[]
	);
}

/** Gives the address of a page of the site with one release, and no other drafts. */
export function getPreviewUrl( pageUrl: string, releaseId: string ): string {
	return addQueryArgs( pageUrl, {
		'draft-blocks-preview': 1,
		'draft-blocks-release': releaseId,
	} );
}

export function getTableActions(
	homeUrl: string,
	isRunning: boolean
): Action< Release >[] {
	return [
		{
			id: 'preview',
			label: __( 'Preview in new tab', 'draft-blocks' ),
			isEligible: canPreview,
			callback: ( [ item ] ) =>
				item &&
				window.open(
					getPreviewUrl( homeUrl, item.id ),
					'_blank',
					'noopener'
				),
		},
		...RELEASE_ACTIONS.map( ( action ): Action< Release > => ( {
			id: action.id,
			label: action.label,
			disabled: isRunning,
			isEligible: ( item ) => isOffered( action, item ),
			modalFocusOnMount: 'firstContentElement',
			RenderModal: ( { items: [ release ], closeModal } ) => (
				<>
					{ release && (
						<action.Dialog
							release={ release }
							onClose={ () => closeModal?.() }
						/>
					) }
				</>
			),
		} ) ),
	];
}
