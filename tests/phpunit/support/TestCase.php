<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

use DraftBlocks\Sources\Saves;
/**
 * A test on real WordPress. It starts logged out, on the site as installed, and whatever it changes is undone.
 */
abstract class TestCase extends \PHPUnit\Framework\TestCase {
	use Factories;
	use Requests;
	use Processes;

	/** Code that runs the worker, for another process. */
	protected const WORK = 'DraftBlocks\load( "queue" ); DraftBlocks\Queue\run_worker( INF );';

	/** The arguments of each `wp_mail()`. Nothing is sent. */
	protected array $mails = array();

	private array $notices          = array();
	private array $expected_notices = array();

	/** Wraps `setUp()` and `tearDown()`, so that a test's own need not call their parents. */
	public function runBare(): void {
		$state = new GlobalState();
		Database::begin();
		$this->isolate();
		try {
			parent::runBare();
		} finally {
			restore_error_handler();
			$this->stop_processes();
			while ( is_multisite() && ms_is_switched() ) {
				restore_current_blog();
			}
			// Before the database too, in case the test filters queries.
			$state->restore();
			Database::reset();
			wp_cache_flush();
			wp_roles()->for_site();
			wp_clean_theme_json_cache();
		}
	}

	/** Expects a PHP notice, a deprecation or a `_doing_it_wrong()` whose message contains the text. */
	protected function expect_notice( string $text ): void {
		$this->expected_notices[] = $text;
	}

	protected function assertPostConditions(): void {
		$unexpected = $this->notices;
		foreach ( $this->expected_notices as $text ) {
			$this->assertStringContainsString( $text, implode( "\n", $this->notices ), 'An expected notice was not raised.' );
			$unexpected = array_filter( $unexpected, static fn ( string $notice ): bool => ! str_contains( $notice, $text ) );
		}
		if ( $unexpected ) {
			$this->fail( "Unexpected notices:\n" . implode( "\n", array_unique( $unexpected ) ) );
		}
	}

	private function isolate(): void {
		$GLOBALS['wp_the_query'] = new \WP_Query();
		$GLOBALS['wp_query']     = $GLOBALS['wp_the_query'];
		$GLOBALS['current_user'] = null;
		wp_set_current_user( 0 );
		Clock::reset();
		Saves::$read        = array();
		Saves::$read_values = array();
		Saves::$stale       = array();

		// Recorded, not thrown: the code under test might catch an exception.
		set_error_handler(
			function ( int $level, string $message, string $file, int $line ): bool {
				if ( error_reporting() & $level ) {
					$this->notices[] = "$message ($file:$line)";
				}
				return true;
			}
		);

		$die = static function ( $message, $title = '', $args = array() ): void {
			$text = is_wp_error( $message ) ? $message->get_error_message() : (string) $message;
			throw new WpDieException( $text, (int) ( $args['response'] ?? 0 ) );
		};
		foreach ( array( '', 'ajax_', 'json_', 'jsonp_', 'xmlrpc_', 'xml_' ) as $kind ) {
			add_filter( "wp_die_{$kind}handler", static fn () => $die );
		}

		$record_mail = function ( $sent, array $mail ): bool {
			$this->mails[] = $mail;
			return true;
		};
		add_filter( 'pre_wp_mail', $record_mail, 10, 2 );
		add_filter( 'wp_hash_password_options', static fn (): array => array( 'cost' => 4 ) );
	}
}
