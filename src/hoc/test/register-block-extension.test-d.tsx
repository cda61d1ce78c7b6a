/**
 * How an extension's attributes type its controls. `tsc` checks this file; nothing runs it.
 */
import { registerBlockExtension } from '..';

const name = 'example/tone';
const attributes = {
	tone: { type: 'string', enum: [ 'calm', 'loud' ], default: 'calm' },
	level: { type: 'integer' },
} as const;

registerBlockExtension( {
	name,
	attributes,
	Controls( { tone, level, setAttributes } ) {
		tone satisfies 'calm' | 'loud';
		// @ts-expect-error With no default it can be undefined.
		level satisfies number;
		setAttributes( { tone: 'loud' } );
		// @ts-expect-error Not one of the choices.
		setAttributes( { tone: 'shrill' } );
		// @ts-expect-error Not one of this extension's attributes.
		setAttributes( { content: '' } );
		return null;
	},
	getWrapperProps: ( { tone } ) => ( { className: tone, 'data-tone': tone } ),
} );

declare function NeedsLevel( props: { level: number } ): null;
// @ts-expect-error The controls cannot take every value of `level`.
registerBlockExtension( { name, attributes, Controls: NeedsLevel } );

registerBlockExtension( {
	name,
	// @ts-expect-error The default is not of the attribute's type.
	attributes: { isOn: { type: 'boolean', default: 'yes' } },
} );

// @ts-expect-error A name has a namespace.
registerBlockExtension( { name: 'tone', attributes } );
