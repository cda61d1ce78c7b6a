import type { JSX } from 'react';

/** One thing that can be done to some blocks. */
export interface Choice {
	name: `draft-blocks/${ string }`;
	label: string;
	icon: JSX.Element;
	/** Set when it cannot be done to these blocks: the reason, and what to do instead. */
	hint?: string | undefined;
	/** Whether the keyboard shortcut does the same. */
	hasShortcut?: boolean;
	run: () => unknown;
}
