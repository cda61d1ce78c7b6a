import { register } from '@wordpress/data';
import { Controls } from './controls';
import { highlight } from './declarations';
import { registerBlockExtension } from './hoc';
import { store } from './store';
import './style.scss';
import '../editor.scss';

register( store );

registerBlockExtension( {
	...highlight,
	Controls,
	// For the canvas. `render_highlight()` in includes/highlight.php gives visitors the same.
	getWrapperProps: ( { myExtensionHighlight: kind } ) =>
		kind && {
			className: 'has-my-extension-highlight',
			'data-my-extension-highlight': kind,
		},
} );
