/**
 * How an extension's attributes type its controls. `tsc` checks this file; nothing runs it.
 */
import { asPanel, registerBlockExtension, type ControlsProps } from '..';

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

const audience = {
	isOn: { type: 'boolean', default: false },
	roles: {
		type: 'array',
		items: { type: 'string', enum: [ 'author', 'editor' ] },
		default: [],
	},
	links: {
		type: 'array',
		items: {
			type: 'object',
			properties: {
				url: { type: 'string' },
				rank: { type: 'integer', minimum: 1 },
			},
			required: [ 'url' ],
		},
	},
} as const;

function Fields( {
	roles,
	links,
	setAttributes,
}: ControlsProps< typeof audience > ) {
	roles satisfies readonly ( 'author' | 'editor' )[];
	links?.[ 0 ]?.rank satisfies number | undefined;
	setAttributes( { roles: [ ...roles, 'editor' ], links: [ { url: '/' } ] } );
	// @ts-expect-error Not one of the items' choices.
	setAttributes( { roles: [ 'guest' ] } );
	// @ts-expect-error A required property is missing.
	setAttributes( { links: [ { rank: 1 } ] } );
	// @ts-expect-error A property has the wrong type.
	setAttributes( { links: [ { url: '/', rank: '1' } ] } );
	return null;
}

registerBlockExtension( {
	name,
	attributes: audience,
	...asPanel( 'Audience', Fields ),
	getWrapperProps: ( { isOn, roles } ) =>
		isOn && roles.length && { className: 'is-on' },
} );

// @ts-expect-error The fields cannot take every value of `level`.
registerBlockExtension( {
	name,
	attributes,
	...asPanel( 'Tone', NeedsLevel ),
} );
