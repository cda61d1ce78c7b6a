import type { Action } from '@wordpress/dataviews/wp';
import { __ } from '@wordpress/i18n';
import { calendar, plus, published, reset, trash } from '@wordpress/icons';
import { DiscardModal, PublishModal } from './confirm-modals';
import { JoinModal, LeaveModal } from './membership-modals';
import { RescheduleModal } from './reschedule-modal';
import type { Entry } from './types';

const isPending = ( item: Entry ) => item.state !== 'ending';

/**
 * Describes what can be done to a row. On a phone, only actions with an icon are offered in bulk.
 *
 * @param isBusy Whether a change is under way, which no other may join.
 */
export function getActions( isBusy: boolean ): Action< Entry >[] {
	const change = { supportsBulk: true, disabled: isBusy };
	return [
		{
			id: 'edit',
			label: __( 'Edit', 'draft-blocks' ),
			isEligible: ( item ) => item.editUrl !== null,
			callback: ( [ item ] ) =>
				item?.editUrl && window.location.assign( item.editUrl ),
		},
		{
			id: 'preview',
			label: __( 'Preview in new tab', 'draft-blocks' ),
			isEligible: ( item ) => item.previewUrl !== null,
			callback: ( [ item ] ) =>
				item?.previewUrl &&
				window.open( item.previewUrl, '_blank', 'noopener' ),
		},
		{
			...change,
			id: 'publish',
			label: __( 'Publish', 'draft-blocks' ),
			icon: published,
			isEligible: isPending,
			RenderModal: PublishModal,
		},
		{
			...change,
			id: 'reschedule',
			label: __( 'Reschedule', 'draft-blocks' ),
			icon: calendar,
			// A member of a release has no dates of its own.
			isEligible: ( item ) => ! item.release,
			RenderModal: RescheduleModal,
			modalFocusOnMount: 'firstContentElement',
		},
		{
			...change,
			id: 'join',
			label: __( 'Add to a release', 'draft-blocks' ),
			icon: plus,
			// The date of an original that waits is what ends its temporary change.
			isEligible: ( item ) => isPending( item ) && ! item.original,
			RenderModal: JoinModal,
		},
		{
			...change,
			id: 'leave',
			label: __( 'Take out of release', 'draft-blocks' ),
			icon: reset,
			isEligible: ( item ) => !! item.release,
			RenderModal: LeaveModal,
		},
		{
			...change,
			id: 'discard',
			label: __( 'Discard', 'draft-blocks' ),
			icon: trash,
			isEligible: isPending,
			RenderModal: DiscardModal,
		},
	];
}
