<?php
/**
 * Opens seals in REST responses, and reports refused saves there.
 *
 * Raw content is not only sent in the `edit` context: anyone can read it of a menu with `embed`, and contributors of
 * patterns and templates. The editor also edits menus that it got with `embed`. So the capability decides, not the context.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use DraftBlocks\Content;
use WP_Block_Patterns_Registry;
use WP_Block_Template;
use WP_Error;
use WP_HTTP_Response;
use WP_Post;
use WP_REST_Block_Patterns_Controller;
use WP_REST_Template_Autosaves_Controller;
use WP_REST_Template_Revisions_Controller;
use WP_REST_Templates_Controller;
use WP_REST_Widgets_Controller;

defined( 'ABSPATH' ) || exit;

/**
 * Prepares the raw content of a post of any type, a revision or an autosave.
 *
 * @internal
 *
 * @param mixed $response The response for one post.
 * @param mixed $post     That post.
 */
function prepare_post_response( mixed $response, mixed $post ): mixed {
	if ( $response instanceof WP_HTTP_Response && $post instanceof WP_Post ) {
		$response->data = prepare_raw_content( $response->data, Source::post( $post->ID )->is_editable() );
	}

	return $response;
}

/**
 * Prepares a block widget's instance.
 *
 * @internal
 *
 * @param mixed $response The response for one widget.
 * @param mixed $widget   That widget's registration.
 */
function prepare_widget_response( mixed $response, mixed $widget ): mixed {
	$id              = is_array( $widget ) ? ( $widget['id'] ?? null ) : null;
	$is_block_widget = is_string( $id ) && 'block' === wp_parse_widget_id( $id )['id_base'];
	if ( ! $is_block_widget || ! $response instanceof WP_HTTP_Response || ! is_array( $response->data ) ) {
		return $response;
	}
	$instance = $response->data['instance'] ?? null;
	if ( ! is_array( $instance ) || ! isset( $instance['raw'] ) ) {
		return $response;
	}

	$raw = widget_for_current_user( $instance['raw'] );
	if ( $raw !== $instance['raw'] && ! current_user_can( 'edit_theme_options' ) ) {
		unset( $instance['encoded'], $instance['hash'] );
	}
	$response->data['instance'] = array_merge( $instance, array( 'raw' => $raw ) );

	return $response;
}

/**
 * Seals a template that comes from a theme's file, as the controller replaces a pattern block with its content and
 * would drop that block's draft mark. `finish_response()` opens it again.
 *
 * @internal
 *
 * @param mixed $found A template, or a list of them.
 */
function seal_found_templates( mixed $found ): mixed {
	foreach ( is_array( $found ) ? $found : array( $found ) as $template ) {
		if ( $template instanceof WP_Block_Template ) {
			$template->content = seal_regardless( open_theme_file( $template ) );
		}
	}

	return $found;
}

/**
 * Does what the controllers of templates, patterns and widgets have no hook for: opening, and reporting a refused save.
 *
 * @internal
 *
 * @param mixed                $response The controller's answer.
 * @param array<string, mixed> $handler  The route's handler.
 */
function finish_response( mixed $response, array $handler ): mixed {
	$controller = controller_of( $handler );
	if ( $controller instanceof WP_REST_Widgets_Controller && ! $response instanceof WP_Error ) {
		return Current_Save::$refusal ?? $response;
	}

	$lists_patterns = $controller instanceof WP_REST_Block_Patterns_Controller;
	if ( $lists_patterns && $response instanceof WP_HTTP_Response && is_array( $response->data ) ) {
		$response->data = keep_drafted_patterns( $response->data );
	}

	$serves_templates = $controller instanceof WP_REST_Templates_Controller
		|| $controller instanceof WP_REST_Template_Revisions_Controller
		|| $controller instanceof WP_REST_Template_Autosaves_Controller;
	if ( $serves_templates && $response instanceof WP_HTTP_Response ) {
		$response->data = prepare_templates( $response->data );
	}

	return $response;
}

/**
 * Leaves it to the editor to put patterns into patterns, if any Pattern block is a draft. Core would drop that mark.
 *
 * @internal
 *
 * @param array<mixed> $patterns The registered patterns, as the controller has prepared them.
 * @return array<mixed>
 */
function keep_drafted_patterns( array $patterns ): array {
	$written = array_column( WP_Block_Patterns_Registry::get_instance()->get_all_registered(), 'content', 'name' );
	$drafts  = array_merge( ...array_map( Content\find_drafts( ... ), array_values( $written ) ) );
	if ( ! in_array( 'core/pattern', array_column( $drafts, 'name' ), true ) ) {
		return $patterns;
	}
	foreach ( $patterns as $index => $pattern ) {
		if ( isset( $pattern['content'], $pattern['name'], $written[ $pattern['name'] ] ) ) {
			$patterns[ $index ]['content'] = $written[ $pattern['name'] ];
		}
	}

	return $patterns;
}

/**
 * Prepares one template, a list of them, or the answer to a deletion.
 *
 * @internal
 *
 * @param mixed $data A response's data.
 */
function prepare_templates( mixed $data ): mixed {
	if ( ! is_array( $data ) ) {
		return $data;
	}

	return array_is_list( $data ) || isset( $data['previous'] )
		? array_map( __NAMESPACE__ . '\prepare_templates', $data )
		: prepare_raw_content( $data, current_user_can( 'edit_theme_options' ) );
}

/**
 * Opens or cuts out the drafts in one item's raw content, which attachments call their description.
 *
 * @internal
 *
 * @param mixed $item     One item of a response.
 * @param bool  $may_edit Whether the current user may edit it.
 */
function prepare_raw_content( mixed $item, bool $may_edit ): mixed {
	foreach ( array( 'content', 'description' ) as $field ) {
		if ( is_array( $item ) && is_array( $item[ $field ] ?? null ) && is_string( $item[ $field ]['raw'] ?? null ) ) {
			$item[ $field ]['raw'] = for_reader( $item[ $field ]['raw'], $may_edit );
		}
	}

	return $item;
}

/**
 * Finds the controller behind a route.
 *
 * @internal
 *
 * @param array<string, mixed> $handler The route's handler.
 */
function controller_of( array $handler ): mixed {
	return is_array( $handler['callback'] ?? null ) ? $handler['callback'][0] : null;
}
