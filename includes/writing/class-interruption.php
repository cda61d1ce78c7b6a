<?php
/**
 * An update of core's that must not go on.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Writing;

use RuntimeException;

defined( 'ABSPATH' ) || exit;

/**
 * Thrown through core's update once one of its statements has failed. It is no `Database_Error`, which the plugin's own
 * callbacks catch: core would then carry on.
 *
 * @internal
 */
final class Interruption extends RuntimeException {}
