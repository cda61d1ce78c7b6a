/**
 * What this plugin adds to which blocks. TypeScript takes its types from here, and the build copies each export to
 * build/declarations.json for PHP. So export only declarations, and import only types.
 */
import type { ExtensionDeclaration } from './hoc';

export const main = {
	name: 'my-extension/main',
	// All plugins share a block's attributes, so start each name with this plugin's, as in `myExtensionLevel`.
	attributes: {},
} as const satisfies ExtensionDeclaration;
