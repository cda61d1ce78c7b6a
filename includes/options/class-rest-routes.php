<?php
/**
 * The REST routes that serve allowed options.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Options;

use WP_Error;
use WP_REST_Request;
use WP_REST_Server;

defined( 'ABSPATH' ) || exit;

/**
 * `GET /options` and `GET /options/{name}`.
 *
 * @internal
 */
final class Rest_Routes {
	/**
	 * Registers both routes.
	 */
	public static function register(): void {
		register_rest_route(
			'draft-blocks/v1',
			'/options',
			array(
				array(
					'methods'             => WP_REST_Server::READABLE,
					'callback'            => self::list_options( ... ),
					'permission_callback' => self::check_permission( ... ),
				),
				'schema' => static fn (): array => self::schema( 'label', __( 'The option’s name for people.', 'draft-blocks' ) ),
			)
		);
		register_rest_route(
			'draft-blocks/v1',
			'/options/(?P<name>[^/]+)',
			array(
				array(
					'methods'             => WP_REST_Server::READABLE,
					'callback'            => self::read_option( ... ),
					'permission_callback' => self::check_permission( ... ),
					'args'                => array(
						'name' => array(
							'description' => __( 'The option’s name.', 'draft-blocks' ),
							'type'        => 'string',
						),
					),
				),
				'schema' => static fn (): array => self::schema( 'value', __( 'The option’s value, as text.', 'draft-blocks' ) ),
			)
		);
	}

	/**
	 * Lets in those who can write posts.
	 */
	private static function check_permission(): bool|WP_Error {
		return current_user_can( 'edit_posts' ) ? true : new WP_Error(
			'draft_blocks_cannot_read_options',
			__( 'Sorry, you are not allowed to read the site’s options.', 'draft-blocks' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	/**
	 * Lists what the block's picker offers.
	 *
	 * @return list<array{name: string, label: string}>
	 */
	private static function list_options(): array {
		return array_map(
			static fn ( string $name ): array => array(
				'name'  => $name,
				'label' => option_label( $name ),
			),
			allowed_options()
		);
	}

	/**
	 * Serves one option. The refusal is the same whether or not the option exists.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return array{name: string, value: string}|WP_Error
	 */
	private static function read_option( WP_REST_Request $request ): array|WP_Error {
		$name  = $request->get_url_params()['name'] ?? '';
		$name  = is_string( $name ) ? rawurldecode( $name ) : '';
		$value = allowed_value( $name );
		if ( null === $value ) {
			return new WP_Error(
				'draft_blocks_option_not_allowed',
				__( 'This option is not on the list of those that may be shown.', 'draft-blocks' ),
				array( 'status' => 403 )
			);
		}

		return array(
			'name'  => $name,
			'value' => $value,
		);
	}

	/**
	 * Describes an option by its name and one more field.
	 *
	 * @param string $field       That field.
	 * @param string $description What it holds.
	 * @return array<string, mixed>
	 */
	private static function schema( string $field, string $description ): array {
		$text = array(
			'type'     => 'string',
			'readonly' => true,
		);

		return array(
			'$schema'    => 'http://json-schema.org/draft-04/schema#',
			'title'      => "draft-blocks-option-$field",
			'type'       => 'object',
			'properties' => array(
				'name' => array( 'description' => __( 'The option’s name.', 'draft-blocks' ) ) + $text,
				$field => array( 'description' => $description ) + $text,
			),
		);
	}
}
