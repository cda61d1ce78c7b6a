<?php
/**
 * A source as the database had it at one moment.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Publishing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;

/**
 * What a change is worked out from, and what must still be there when it is written.
 *
 * @internal
 */
final class Snapshot {
	/**
	 * Holds what was read.
	 *
	 * @param Source                $source  What was read.
	 * @param string                $content The content, with its seals.
	 * @param array<string, string> $row     Its row, and as `checksum` the database's MD5 of the column with the content.
	 */
	private function __construct( public readonly Source $source, public readonly string $content, public readonly array $row ) {}

	/**
	 * Reads a source past the object cache.
	 *
	 * @param Source $source What to read.
	 * @return self|null Null when it does not exist, or is a revision.
	 */
	public static function take( Source $source ): ?self {
		$db      = Storage\database();
		$is_post = Source::POST === $source->kind;

		// phpcs:disable WordPress.DB -- The cache may be stale.
		$query = $is_post
			? $db->prepare( "SELECT *, MD5( post_content ) AS checksum FROM %i WHERE ID = %d AND post_type <> 'revision'", $db->posts, $source->id )
			: $db->prepare( "SELECT option_value, MD5( option_value ) AS checksum FROM %i WHERE option_name = 'widget_block'", $db->options );
		$row   = array();
		foreach ( $db->get_row( $query, ARRAY_A ) ?? array() as $column => $value ) {
			$row[ (string) $column ] = is_scalar( $value ) ? (string) $value : '';
		}
		// phpcs:enable WordPress.DB

		if ( $is_post ) {
			return array() === $row ? null : new self( $source, $row['post_content'], $row );
		}
		$widget = ( new self( $source, '', $row ) )->widgets()[ $source->id ] ?? null;

		return null === $widget ? null : new self( $source, Storage\widget_content( $widget ), $row );
	}

	/**
	 * For a widget, gives all block widgets, as they share one option.
	 *
	 * @return array<mixed>
	 */
	public function widgets(): array {
		$widgets = maybe_unserialize( $this->row['option_value'] ?? '' );

		return is_array( $widgets ) ? $widgets : array();
	}

	/**
	 * Tells whether its schedules run. Those of a trashed post wait until it is restored.
	 */
	public function is_in_use(): bool {
		return ! in_array( $this->row['post_status'] ?? '', array( 'trash', 'auto-draft' ), true );
	}
}
