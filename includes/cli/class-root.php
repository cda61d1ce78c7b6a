<?php
/**
 * The heading of `wp help draft-blocks`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use WP_CLI\Dispatcher\CommandNamespace;

defined( 'ABSPATH' ) || exit;

/**
 * Lists, publishes, schedules and looks after draft blocks.
 *
 * Without --user, commands reach all content. With it, they list and change only what that user may edit.
 *
 * @internal
 */
final class Root extends CommandNamespace {}
