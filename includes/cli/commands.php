<?php
/**
 * Registers the WP-CLI commands. Their comments are their help. See docs/cli.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use WP_CLI;

const COMMANDS = array(
	'list'     => 'list_command',
	'publish'  => 'publish_command',
	'discard'  => 'discard_command',
	'schedule' => 'schedule_command',
	'run-due'  => 'run_due_command',
	'reindex'  => 'reindex_command',
	'seal'     => 'seal_command',
	'unseal'   => 'unseal_command',
	'convert'  => 'convert_command',
);

/**
 * Adds `wp draft-blocks`.
 *
 * @internal
 */
function register_commands(): void {
	WP_CLI::add_command( 'draft-blocks', Root::class );
	foreach ( COMMANDS as $name => $function ) {
		WP_CLI::add_command( "draft-blocks $name", __NAMESPACE__ . "\\$function" );
	}
}
