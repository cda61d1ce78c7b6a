<?php
/**
 * Registers the preview’s REST routes with their schemas.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Preview;

use WP_REST_Server;

defined( 'ABSPATH' ) || exit;

/**
 * Registers the routes.
 *
 * @internal
 */
function register_routes(): void {
	$route = static fn ( string $methods, callable $callback, callable $permission_callback ): array
		=> compact( 'methods', 'callback', 'permission_callback' );
	$text  = static fn ( string $description ): array => array(
		'type'        => 'string',
		'description' => $description,
	);

	$name        = $text( __( 'What tells it from other links, such as who it is for.', 'draft-blocks' ) ) + array( 'maxLength' => 100 );
	$link_schema = static fn (): array => schema(
		'share-link',
		array(
			'id'            => $text( __( 'The link’s identifier, for revoking it.', 'draft-blocks' ) ),
			'name'          => $name,
			'author'        => $text( __( 'The name of the person who made it.', 'draft-blocks' ) ),
			'expires'       => $text( __( 'When it stops working.', 'draft-blocks' ) ) + array( 'format' => 'date-time' ),
			'expires_label' => $text( __( 'That time in the site’s format and time zone.', 'draft-blocks' ) ),
			'url'           => $text( __( 'Its address, given only when it is made.', 'draft-blocks' ) ) + array( 'format' => 'uri' ),
		)
	);
	// Each with who may list and revoke its links, and who may make one.
	$subjects = array(
		'/posts/(?P<post>\d+)'          => array( check_may_edit( ... ), check_may_share( ... ) ),
		'/releases/(?P<release>[\w-]+)' => array( check_may_share_release( ... ), check_may_share_release( ... ) ),
	);
	foreach ( $subjects as $path => list( $may_manage, $may_share ) ) {
		register_rest_route(
			'draft-blocks/v1',
			"$path/share-links",
			array(
				$route( WP_REST_Server::READABLE, list_links( ... ), $may_manage ),
				$route( WP_REST_Server::CREATABLE, create_link( ... ), $may_share ) + array( 'args' => compact( 'name' ) ),
				'schema' => $link_schema,
			)
		);
		register_rest_route(
			'draft-blocks/v1',
			"$path/share-links/(?P<id>[0-9a-f]+)",
			array(
				$route( WP_REST_Server::DELETABLE, revoke_link( ... ), $may_manage ),
				'schema' => $link_schema,
			)
		);
	}

	$required = array( 'required' => true );
	register_rest_route(
		'draft-blocks/v1',
		'/previews',
		array(
			$route( WP_REST_Server::CREATABLE, create_preview( ... ), check_may_preview( ... ) ) + array(
				'args' => array(
					'type'    => $text( __( 'The post type of what is being edited.', 'draft-blocks' ) ) + $required,
					'id'      => $text( __( 'Its ID.', 'draft-blocks' ) ) + $required,
					'content' => $text( __( 'Its unsaved content.', 'draft-blocks' ) ) + $required,
				),
			),
			'schema' => static fn (): array => schema(
				'preview',
				array( 'url' => $text( __( 'The preview’s address.', 'draft-blocks' ) ) + array( 'format' => 'uri' ) )
			),
		)
	);
}

/**
 * Describes a response.
 *
 * @internal
 *
 * @param string                              $name       What it is.
 * @param array<string, array<string, mixed>> $properties Its fields, all of which are read-only.
 * @return array<string, mixed>
 */
function schema( string $name, array $properties ): array {
	return array(
		'$schema'    => 'http://json-schema.org/draft-04/schema#',
		'title'      => "draft-blocks-$name",
		'type'       => 'object',
		'properties' => array_map( static fn ( array $property ): array => $property + array( 'readonly' => true ), $properties ),
	);
}
