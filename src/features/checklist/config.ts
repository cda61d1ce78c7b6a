import { getConfig } from '../../editor/config';

export type Level = 'off' | 'advisory' | 'required';

/** A check as the server describes it, in includes/checklist/editor.php. */
export interface CheckConfig {
	name: string;
	label: string;
	/** What to do when it is incomplete. */
	advice: string;
	origin: 'built-in' | 'php' | 'editor';
	scope: 'post' | 'block' | 'context';
	level: Level;
}

export interface ChecklistConfig {
	/** Only the post types that have a checklist. */
	postTypes: Record< string, CheckConfig[] >;
	canOverride: boolean;
	canManage: boolean;
	/** The ID of "Uncategorized", or 0. */
	placeholderCategory: number;
}

declare module '../../editor/config' {
	interface EditorConfig {
		checklist: ChecklistConfig;
	}
}

export const ROUTE = '/draft-blocks/v1/checklist';

/** The plugin's and the sidebar's names, as core joins them. */
export const PLUGIN_NAME = 'draft-blocks-checklist';
export const SIDEBAR_NAME = 'checklist';

export function getChecklistConfig(): Partial< ChecklistConfig > {
	return getConfig().checklist ?? {};
}

/** Undefined for a post type that has no checklist, such as a template. */
export function getChecks( postType: unknown ): CheckConfig[] | undefined {
	return getChecklistConfig().postTypes?.[ String( postType ) ];
}

/** Lists the checks that can hold back this user. */
export function getBindingChecks( postType: unknown ): CheckConfig[] {
	const checks = getChecklistConfig().canOverride
		? []
		: getChecks( postType );
	return checks?.filter( ( { level } ) => level === 'required' ) ?? [];
}
