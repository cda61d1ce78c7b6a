<?php
/**
 * One value of a post or of the site that is not a block.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Values;

use DraftBlocks\Storage;
use stdClass;
use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Each kind of value is a subclass, which knows how to check, read, write, show and describe it. Nothing else knows any kind.
 *
 * A value is held as it is stored, and must survive JSON. `to_rest()` gives it as core's route does.
 *
 * @internal
 *
 * @phpstan-type Look array{type: string, text: string|null, media: string|null}
 */
abstract class Field {

	/**
	 * Names a field.
	 *
	 * @param int                    $post Its post's ID; 0 for the site.
	 * @param non-empty-list<string> $path The keys that lead to it in the body of core's route.
	 */
	final public function __construct( public readonly int $post, public readonly array $path ) {}

	/**
	 * Checks and sanitises what a request gives under one key, as a save by the current user would.
	 *
	 * @param Route  $route The request, which has passed core's schema and permission.
	 * @param string $name  The key.
	 * @return list<array{Field, mixed}>|WP_Error Each field with its value. A field with an error is refused by name.
	 */
	abstract public static function propose( Route $route, string $name ): array|WP_Error;

	/**
	 * Has core's readers go by `shown_values()`. It may be called several times.
	 */
	public static function add_hooks(): void {}

	/**
	 * Reads what is stored, past those hooks.
	 */
	abstract public function read(): mixed;

	/**
	 * Stores a value that has been sanitised, unless somebody has changed the field since it was read.
	 *
	 * @param mixed $from What was read.
	 * @param mixed $to   The value.
	 */
	abstract public function write( mixed $from, mixed $to ): void;

	/**
	 * Names it for people.
	 */
	abstract public function label(): string;

	/**
	 * Names its source: `post-12` or `site`.
	 */
	final public function key(): string {
		return source_key( $this->post );
	}

	/**
	 * Gives a URL-safe name that is the same in every release.
	 */
	final public function id(): string {
		return $this->key() . '-' . substr( md5( (string) wp_json_encode( $this->path ) ), 0, 12 );
	}

	/**
	 * Tells whether a user may save it, and so may see and stage a value for it.
	 *
	 * @param int $user_id The user.
	 */
	public function is_allowed( int $user_id ): bool {
		return post_type_exists( (string) get_post_type( $this->post ) )
			? user_can( $user_id, 'edit_post', $this->post )
			: user_can( $user_id, 'manage_options' );
	}

	/**
	 * Tells whether two values mean the same. A save of something else can respell one.
	 *
	 * @param mixed $one   A value.
	 * @param mixed $other Another.
	 */
	public function is_same( mixed $one, mixed $other ): bool {
		return $one === $other;
	}

	/**
	 * Tells from when the value is that a save has just stored. One that the timeline has replaced since then is stale.
	 *
	 * @param float        $seen When the saver last looked.
	 * @param WP_Post|null $read The post as the save read it.
	 */
	public function date_save( float $seen, ?WP_Post $read ): float {
		return $seen;
	}

	/**
	 * Tells whether a value holds anybody's work, which must be kept.
	 *
	 * @param mixed $value The value.
	 */
	public function is_work( mixed $value ): bool {
		return ! empty( $value );
	}

	/**
	 * Says why a staged value can no longer go live.
	 *
	 * @param mixed $value The value.
	 */
	public function find_fault( mixed $value ): ?string {
		$is_gone = static fn ( int $id ): bool => 'attachment' !== Storage\read_post( $id )?->post_type;

		return array() === array_filter( $this->list_images( $value ), $is_gone )
			? null
			: __( 'Its image has been deleted. Choose another, or take it out of the release.', 'draft-blocks' );
	}

	/**
	 * Gives a value as core's route takes it.
	 *
	 * @param mixed $value The value.
	 */
	public function to_rest( mixed $value ): mixed {
		return $value;
	}

	/**
	 * Gives its path as core's route spells it.
	 *
	 * @return non-empty-list<string>
	 */
	public function rest_path(): array {
		return $this->path;
	}

	/**
	 * Describes a value for people.
	 *
	 * @param mixed $value The value.
	 * @return Look
	 */
	public function look( mixed $value ): array {
		return text_look( $this->to_rest( $value ) );
	}

	/**
	 * Puts a value into an export in place of the stored one.
	 *
	 * @param stdClass|WP_Post $row   The post's row, which is about to be printed.
	 * @param mixed            $value The value.
	 */
	public function export( stdClass|WP_Post $row, mixed $value ): void {}

	/**
	 * Lists the attachments that a value shows.
	 *
	 * @param mixed $value The value.
	 * @return list<int>
	 */
	public function list_images( mixed $value ): array {
		return array();
	}
}
