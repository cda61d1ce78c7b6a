<?php
/**
 * Registers the WP-CLI commands. Their comments are their help. See docs/reference.md.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Cli;

use DraftBlocks\Storage;
use ReflectionFunction;
use WP_CLI;
use WP_CLI\DocParser;

defined( 'ABSPATH' ) || exit;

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

const RELEASE_COMMANDS = array(
	'list'     => 'release_list_command',
	'changes'  => 'release_changes_command',
	'create'   => 'release_create_command',
	'add'      => 'release_add_command',
	'stage'    => 'release_stage_command',
	'values'   => 'release_values_command',
	'drop'     => 'release_drop_command',
	'schedule' => 'release_schedule_command',
	'answers'  => 'release_answers_command',
	'approve'  => 'release_approve_command',
	'publish'  => 'release_publish_command',
	'revert'   => 'release_revert_command',
	'delete'   => 'release_delete_command',
);

/**
 * Adds `wp draft-blocks`.
 *
 * @internal
 */
function register_commands(): void {
	WP_CLI::add_command( 'draft-blocks', Root::class );
	foreach ( COMMANDS as $name => $function ) {
		add_command( $name, __NAMESPACE__ . "\\$function" );
	}
	WP_CLI::add_command( 'draft-blocks release', Release_Root::class );
	foreach ( RELEASE_COMMANDS as $name => $function ) {
		add_command( "release $name", __NAMESPACE__ . "\\$function" );
	}
}

/**
 * Adds one command, which ends with an error if the database fails. WP-CLI would look for its help on the wrapper.
 *
 * @internal
 *
 * @param string          $name     Its name after `wp draft-blocks`.
 * @param callable-string $callback The function that does it.
 */
function add_command( string $name, string $callback ): void {
	$help = new DocParser( (string) ( new ReflectionFunction( $callback ) )->getDocComment() );
	preg_match_all( '/^(.+)\n: /m', $help->get_longdesc(), $parameters );

	WP_CLI::add_command(
		"draft-blocks $name",
		static function ( array $args, array $options ) use ( $callback ): void {
			$result = Storage\catch_database_error( static fn (): mixed => $callback( $args, $options ) );
			if ( is_wp_error( $result ) ) {
				fail( $result );
			}
		},
		array(
			'shortdesc' => $help->get_shortdesc(),
			'longdesc'  => $help->get_longdesc(),
			'synopsis'  => implode( ' ', $parameters[1] ),
		)
	);
}
