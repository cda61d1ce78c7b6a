import { register } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { registerBlockExtension } from '../../../src/hoc';
import { attributes } from './attributes';
import { Controls } from './controls';
import { store } from './store';

// The same list as in block-badges.php.
const BLOCK_TYPES = [ 'core/paragraph', 'core/heading' ];

register( store );

registerBlockExtension( {
	name: 'block-badges/badge',
	attributes,
	appliesTo: ( blockName ) => BLOCK_TYPES.includes( blockName ),
	Controls,
	// This runs for every block, so it does not read the store: the canvas shows only that there is a badge.
	getWrapperProps: ( { badge } ) =>
		badge
			? {
					className: 'has-badge',
					'data-badge-label': __( 'Badge', 'block-badges' ),
				}
			: undefined,
} );
