<?php
/**
 * A write that has lost a race.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use RuntimeException;

defined( 'ABSPATH' ) || exit;

/**
 * Thrown through core's update, which would otherwise go on to store meta and run hooks for content that was not written.
 *
 * @internal
 */
final class Conflict extends RuntimeException {}
