/**
 * What PHP tells the editor, from includes/editor/config.php.
 *
 * A feature adds keys through the `draft_blocks_editor_config` filter, and their types through
 * `declare module './config' { interface EditorConfig { … } }`.
 */
export interface EditorConfig {
	/** Block types that do not offer drafts. */
	excludedBlockTypes: string[];
	/** The Unix time at which the server sent this page. */
	serverTime: number;
}

declare global {
	interface Window {
		draftBlocksConfig?: Partial< EditorConfig >;
	}
}

/** Any key can be missing: a screen may load the script by hand, without its inline data. */
export function getConfig(): Partial< EditorConfig > {
	return window.draftBlocksConfig ?? {};
}

export function isCustomizer(): boolean {
	return document.body.classList.contains( 'wp-customizer' );
}
