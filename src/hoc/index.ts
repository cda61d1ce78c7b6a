export { asPanel } from './as-panel';
export type { AttributeSchema, AttributeValues } from './attribute-schema';
export { compose } from './compose';
export { createHoc, forwardProps } from './create-hoc';
export type {
	BlockExtension,
	ControlsProps,
	ExtensionDeclaration,
	MenuItemsProps,
	WrapperProps,
} from './extension';
export {
	extendBlocks,
	registerBlockExtension,
} from './register-block-extension';
export type { Hoc, PropsOf } from './types';
export { withCondition } from './with-condition';
export { withInjectedProps } from './with-injected-props';
export { withMemo } from './with-memo';
