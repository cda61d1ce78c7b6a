/**
 * The public types of the `draftBlocks.checklist.register` action. This file stands alone: copy it, or import it from
 * the plugin's folder.
 */
import type { SelectFunction } from '@wordpress/data';
import type { ComponentType, ExoticComponent, ReactElement } from 'react';

export type ChecklistStatus = 'complete' | 'incomplete' | 'info';

export interface ChecklistItemProps {
	status: ChecklistStatus;
	/** The icon of the status. The checklist says it in words below the item. */
	renderStatusIcon: () => ReactElement;
	/** Closes the publish panel, and opens the settings of the given block, or else those of the post. */
	goToFix: ( clientId?: string ) => void;
}

export interface ChecklistItem {
	/** Unique, such as `my-plugin/byline`. */
	name: string;
	/** Names the item on the settings page and in messages. Without it, `name` does. */
	label?: string;
	/** Judges the editor's unsaved state. It runs after a change, while the checklist is open, and before publishing. */
	getStatus: ( select: SelectFunction ) => ChecklistStatus;
	/** Mounted as a component, so it may use hooks, or be a class or the result of `memo` or `withDispatch`. */
	render:
		| ComponentType< ChecklistItemProps >
		| ExoticComponent< ChecklistItemProps >;
}

/** What the action's callback is given. */
export type RegisterItem = ( item: ChecklistItem ) => void;
