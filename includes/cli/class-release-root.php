<?php
/**
 * The heading of `wp help draft-blocks release`.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use WP_CLI\Dispatcher\CommandNamespace;

defined( 'ABSPATH' ) || exit;

/**
 * Publishes changes to many pages at one moment, and takes them back.
 *
 * With --user, a release can only be changed if that user may edit and publish all of its members.
 *
 * @internal
 */
final class Release_Root extends CommandNamespace {}
