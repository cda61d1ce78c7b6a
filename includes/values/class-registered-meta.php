<?php
/**
 * A custom field that is registered for the REST API, as a value.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;
use WP_Error;
use WP_REST_Post_Meta_Fields;

defined( 'ABSPATH' ) || exit;

/**
 * Its path is `meta` and the key.
 *
 * @internal
 */
final class Registered_Meta extends Meta_Field {

	/**
	 * Checks and sanitises each field that differs from what is stored. A client may send them all, as it has read them.
	 *
	 * @param Route  $route The request.
	 * @param string $name  The key.
	 */
	public static function propose( Route $route, string $name ): array|WP_Error {
		$keys     = array_flip( array_map( static fn ( array $args ): string => $args['name'], self::list_registered( $route->post ) ) );
		$proposed = array();
		foreach ( (array) $route->request[ $name ] as $rest_name => $given ) {
			$field = new self( $route->post, array( $name, (string) ( $keys[ $rest_name ] ?? $rest_name ) ) );

			// Footnotes go with their blocks.
			if ( ! isset( $keys[ $rest_name ] ) || 'footnotes' === $rest_name ) {
				$is_kept    = isset( $keys[ $rest_name ] ) && Storage\read_footnotes( $route->post ) === $given;
				$proposed[] = $is_kept ? null : array( $field, refusal() );
			} else {
				$rows = $field->to_rest( $field->read() ) === $given ? $field->read() : $field->sanitise( $given );
				if ( is_wp_error( $rows ) ) {
					return $rows;
				}
				$proposed[] = array( $field, $rows );
			}
		}

		return array_values( array_filter( $proposed ) );
	}

	/**
	 * Names its key.
	 */
	public function meta_key(): string {
		return $this->path[1];
	}

	/**
	 * Names it as it was registered.
	 */
	public function label(): string {
		$label = $this->args()['label'] ?? '';

		return '' === $label ? $this->meta_key() : $label;
	}

	/**
	 * Goes by the field's own rule. Somebody must still be able to end the release of one that is no longer registered.
	 *
	 * @param int $user_id The user.
	 */
	public function is_allowed( int $user_id ): bool {
		if ( null === $this->args() ) {
			// Some plugins register their fields only when the REST API starts.
			rest_get_server();
		}

		return null === $this->args() || ! post_type_exists( (string) get_post_type( $this->post ) )
			? user_can( $user_id, 'manage_options' )
			: user_can( $user_id, 'edit_post_meta', $this->post, $this->meta_key() );
	}

	/**
	 * Gives the value by its schema.
	 *
	 * @param mixed $value The rows.
	 * @return mixed Null when it does not fit, as core's route does.
	 */
	public function to_rest( mixed $value ): mixed {
		$schema = $this->schema();
		$values = array_map( 'maybe_unserialize', (array) $value );
		if ( null === $schema ) {
			return count( $values ) > 1 ? $values : $values[0] ?? null;
		}

		$given = empty( $this->args()['single'] ) ? $values : $values[0] ?? $schema['default'] ?? null;
		// The database keeps false as an empty text.
		$given = '' === $given && in_array( $schema['type'], array( 'boolean', 'integer', 'number' ), true ) ? 0 : $given;

		return true === rest_validate_value_from_schema( $given, $schema ) ? rest_sanitize_value_from_schema( $given, $schema ) : null;
	}

	/**
	 * A field can have another name there.
	 */
	public function rest_path(): array {
		return array( 'meta', $this->args()['name'] ?? $this->meta_key() );
	}

	/**
	 * Lists the fields that a post has in the REST API.
	 *
	 * @param int $post The post.
	 * @return array<string, array{name: string, single: bool, label: string}> By key.
	 */
	private static function list_registered( int $post ): array {
		$of_type = get_registered_meta_keys( 'post', (string) get_post_type( $post ) );
		$fields  = array();
		foreach ( $of_type + get_registered_meta_keys( 'post' ) as $key => $args ) {
			if ( ! empty( $args['show_in_rest'] ) ) {
				$fields[ $key ] = array(
					'name'   => (string) ( $args['show_in_rest']['name'] ?? $key ),
					'single' => (bool) $args['single'],
					'label'  => (string) $args['label'],
				);
			}
		}

		return $fields;
	}

	/**
	 * Gives what it was registered with.
	 *
	 * @return array{name: string, single: bool, label: string}|null
	 */
	private function args(): ?array {
		return self::list_registered( $this->post )[ $this->meta_key() ] ?? null;
	}

	/**
	 * Gives its schema.
	 *
	 * @return array<string, mixed>|null
	 */
	private function schema(): ?array {
		$fields = new WP_REST_Post_Meta_Fields( (string) get_post_type( $this->post ) );

		return $fields->get_field_schema()['properties'][ $this->rest_path()[1] ] ?? null;
	}

	/**
	 * Checks and sanitises a value as core's route does.
	 *
	 * @param mixed $given The value; null removes it.
	 * @return list<string>|WP_Error The rows.
	 */
	private function sanitise( mixed $given ): array|WP_Error {
		$schema   = $this->schema() ?? array();
		$is_valid = null === $given ? true : rest_validate_value_from_schema( $given, $schema, implode( '.', $this->rest_path() ) );
		if ( is_wp_error( $is_valid ) ) {
			$is_valid->add_data( array( 'status' => 400 ) );
			return $is_valid;
		}

		$value  = null === $given ? array() : rest_sanitize_value_from_schema( $given, $schema );
		$values = null === $given || empty( $this->args()['single'] ) ? array_values( (array) $value ) : array( $value );
		$to_row = fn ( mixed $one ): string
			=> (string) maybe_serialize( sanitize_meta( $this->meta_key(), $one, 'post', (string) get_post_type( $this->post ) ) );

		return array_map( $to_row, $values );
	}
}
