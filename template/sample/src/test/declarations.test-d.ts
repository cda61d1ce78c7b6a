/**
 * What the declaration makes of the controls' props. `npm run typecheck` checks this file; nothing runs it.
 */
import type { highlight } from '../declarations';
import type { ControlsProps } from '../hoc';

declare const props: ControlsProps< typeof highlight.attributes >;

props.setAttributes( { myExtensionHighlight: 'tip' } );
// @ts-expect-error Not one of the choices.
props.setAttributes( { myExtensionHighlight: 'shout' } );
