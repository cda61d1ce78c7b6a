<?php
/**
 * A statement that the database did not carry out.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Storage;

use WP_Error;

defined( 'ABSPATH' ) || exit;

/**
 * Thrown so that a failure is never taken for an empty answer.
 *
 * @internal
 */
final class Database_Error extends \RuntimeException {
	public const CODE = 'draft_blocks_database_error';

	/**
	 * Words it for people. The database's own message stays in the log, as it may name tables and users.
	 */
	public function __construct() {
		parent::__construct( __( 'The database did not answer. Nothing is lost. Try again.', 'draft-blocks' ) );
	}

	/**
	 * Gives it as the REST API and WP-CLI report errors.
	 */
	public function to_error(): WP_Error {
		return new WP_Error( self::CODE, $this->getMessage(), array( 'status' => 500 ) );
	}
}
