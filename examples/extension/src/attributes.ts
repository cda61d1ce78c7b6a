import type { AttributeSchema } from '../../../src/hoc';

export const attributes = {
	// With no default, a block without a badge is saved exactly as it is without this plugin.
	badge: { type: 'string' },
} as const satisfies AttributeSchema;
