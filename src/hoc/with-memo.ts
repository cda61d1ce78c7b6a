import { memo } from '@wordpress/element';
import type { FunctionComponent } from 'react';
import { createHoc } from './create-hoc';
import type { Hoc } from './types';

/** Skips a render while every prop is the same as before. The props and the ref stay as they are. */
export const withMemo: Hoc = createHoc( 'withMemo', ( Inner ) =>
	memo( Inner as FunctionComponent )
);
