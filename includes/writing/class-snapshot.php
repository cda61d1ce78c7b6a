<?php
/**
 * A source as the database had it at one moment.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Storage\Stored_Row;

defined( 'ABSPATH' ) || exit;

/**
 * What a change is worked out from, and what must still be there when it is written.
 *
 * @internal
 */
final class Snapshot {
	/**
	 * Its row, by column.
	 *
	 * @var array<string, string>
	 */
	public readonly array $row;

	/**
	 * Holds what was read.
	 *
	 * @param Source     $source  What was read.
	 * @param string     $content The content, with its seals.
	 * @param Stored_Row $stored  Its row, for the conditional write.
	 */
	private function __construct( public readonly Source $source, public readonly string $content, public readonly Stored_Row $stored ) {
		$this->row = $stored->values;
	}

	/**
	 * Reads a source past the object cache. A failure of the database throws.
	 *
	 * @param Source $source What to read.
	 * @return self|null Null when it does not exist, or is a revision.
	 */
	public static function take( Source $source ): ?self {
		if ( Source::POST === $source->kind ) {
			$stored = Stored_Row::read( Storage\database()->posts, "ID = $source->id AND post_type <> 'revision'", 'post_content' );

			return null === $stored ? null : new self( $source, $stored->values['post_content'], $stored );
		}

		$stored = Stored_Row::read( Storage\database()->options, "option_name = 'widget_block'", 'option_value' );
		$widget = null === $stored ? null : ( ( new self( $source, '', $stored ) )->widgets()[ $source->id ] ?? null );

		return null === $widget ? null : new self( $source, Storage\widget_content( $widget ), $stored );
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
	 * For a widget, gives all block widgets with this one changed.
	 *
	 * @param string $content Its new content, sealed.
	 * @return array<mixed>
	 */
	public function widgets_with( string $content ): array {
		$widgets = $this->widgets();
		$changed = Storage\map_widget_content( $widgets[ $this->source->id ], static fn (): string => $content );

		return array_replace( $widgets, array( $this->source->id => $changed ) );
	}
}
