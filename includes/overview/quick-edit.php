<?php
/**
 * Has Quick Edit tell a status that its user chose from the one that the list was loaded with.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Overview;

defined( 'ABSPATH' ) || exit;

/**
 * Makes Quick Edit send the status that its row had, as the classic editor does. A release may have changed it since.
 *
 * @internal
 */
function send_original_status(): void {
	$script = <<<'JS'
		jQuery.ajaxPrefilter( ( request ) => {
			const fields = new URLSearchParams( typeof request.data === 'string' ? request.data : '' );
			if ( fields.get( 'action' ) === 'inline-save' ) {
				const status = jQuery( `#inline_${ Number( fields.get( 'post_ID' ) ) } ._status` ).text();
				request.data += `&original_post_status=${ encodeURIComponent( status ) }`;
			}
		} );
		JS;
	wp_add_inline_script( 'inline-edit-post', $script );
}
