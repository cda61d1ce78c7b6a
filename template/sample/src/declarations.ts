/**
 * What this plugin adds to which blocks. TypeScript takes its types from here, and the build copies each export to
 * build/declarations.json for PHP. So export only declarations, and import only types.
 */
import type { ExtensionDeclaration } from './hoc';

export const highlight = {
	name: 'my-extension/highlight',
	blockTypes: [ 'core/paragraph', 'core/heading', 'core/site-title' ],
	attributes: {
		// All plugins share a block's attributes, so the name starts with this plugin's.
		myExtensionHighlight: {
			type: 'string',
			enum: [ 'note', 'tip', 'warning' ],
		},
	},
} as const satisfies ExtensionDeclaration;
