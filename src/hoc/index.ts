export type { AttributeSchema, AttributeValues } from './attribute-schema';
export { compose } from './compose';
export { createHoc, forwardProps } from './create-hoc';
export { registerBlockExtension } from './register-block-extension';
export type {
	BlockExtension,
	ControlsProps,
	ExtensionDeclaration,
	WrapperProps,
} from './register-block-extension';
export type { Hoc, PropsOf } from './types';
export { withCondition } from './with-condition';
export { withInjectedProps } from './with-injected-props';
export { withMemo } from './with-memo';
