import { register } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { Fields } from './controls';
import { highlight } from './declarations';
import { asPanel, registerBlockExtension } from './hoc';
import { store } from './store';
import './style.scss';
import '../editor.scss';

register( store );

registerBlockExtension( {
	...highlight,
	...asPanel( __( 'My Extension', 'my-extension' ), Fields ),
	// For the canvas. `render_highlight()` in includes/highlight.php gives visitors the same.
	getWrapperProps: ( { myExtensionHighlight: kind } ) =>
		kind && {
			className: 'has-my-extension-highlight',
			'data-my-extension-highlight': kind,
		},
} );
