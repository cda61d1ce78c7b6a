<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Adapters\Purges;
use DraftBlocks\Tests\Scheduling;
use DraftBlocks\Tests\TestCase;

use const DraftBlocks\Adapters\MAX_POST_PURGES;

final class PageCachesTest extends TestCase {
	use Scheduling;

	/** A post's ID for each purge of a post, and "all on N" for each purge of a site. */
	private array $purged = array();

	protected function setUp(): void {
		parent::setUp();
		Purges::$sites = array();
		remove_all_actions( 'shutdown' );
		$purge = function ( ?int $post_id ): void {
			$this->purged[] = $post_id ?? 'all on ' . get_current_blog_id();
		};
		add_filter( 'draft_blocks_page_caches', static fn ( array $caches ): array => $caches + array( 'mine' => $purge ) );
	}

	public static function sources(): array {
		return array(
			'post'           => array( 'post', false ),
			'page'           => array( 'page', false ),
			'synced pattern' => array( 'wp_block', true ),
			'part'           => array( 'wp_template_part', true ),
			'template'       => array( 'wp_template', true ),
			'menu'           => array( 'wp_navigation', true ),
			'theme element'  => array( 'element', true ),
			'widget'         => array( null, true ),
		);
	}

	/** @dataProvider sources */
	public function test_cron_purges_the_pages_that_can_show_an_ended_block( ?string $type, bool $is_on_any_page ): void {
		register_post_type( 'element' );
		$this->log_in_as( 1 );
		$content = self::live( 'Sale', array( 'unpublishAt' => '2020-01-01T00:00:00Z' ) );
		$id      = null === $type ? self::save_widget( 7, $content )->id : $this->create_post( $content, array( 'post_type' => $type ) );
		$this->log_in_as( 0 );
		$this->assertSame( array(), $this->purged );

		do_action( 'draft_blocks_run_due' );
		do_action( 'shutdown' );

		$this->assertSame( array( $is_on_any_page ? 'all on 1' : $id ), $this->purged );
	}

	public function test_a_change_that_visitors_cannot_see_purges_nothing(): void {
		do_action(
			'draft_blocks_content_changed',
			'widget',
			2,
			array( array( 'action' => 'discarded' ), array( 'action' => 'rescheduled' ) )
		);
		$this->assertSame( array(), $this->purged );

		do_action(
			'draft_blocks_content_changed',
			'widget',
			2,
			array( array( 'action' => 'discarded' ), array( 'action' => 'published' ) )
		);
		$this->assertSame( array( 'all on 1' ), $this->purged );
	}

	public function test_a_release_purges_everything(): void {
		do_action( 'draft_blocks_release_changed', 'any', 'arguments' );

		$this->assertSame( array( 'all on 1' ), $this->purged );
	}

	public function test_a_thousand_updates_purge_everything_twice_at_most_and_once_after_the_last(): void {
		$id = $this->create_post( 'Text' );
		for ( $count = 0; $count < 500; $count++ ) {
			do_action( 'draft_blocks_content_changed', 'post', $id, array() );
			do_action( 'draft_blocks_content_changed', 'widget', $count, array() );
		}
		do_action( 'draft_blocks_release_changed' );
		$this->assertEqualsCanonicalizing( array( MAX_POST_PURGES, 1 ), array_values( array_count_values( $this->purged ) ) );

		$this->purged = array();
		do_action( 'shutdown' );
		do_action( 'shutdown' );
		$this->assertSame( array( 'all on 1' ), $this->purged );
	}

	/** @group multisite */
	public function test_each_site_of_a_network_is_purged_as_itself(): void {
		$site = $this->create_site();
		do_action( 'draft_blocks_release_changed' );
		switch_to_blog( $site );
		do_action( 'draft_blocks_release_changed' );
		do_action( 'draft_blocks_release_changed' );
		restore_current_blog();
		do_action( 'shutdown' );

		$this->assertSame( array( 'all on 1', "all on $site", "all on $site" ), $this->purged );
		$this->assertSame( 1, get_current_blog_id() );
	}

	public function test_a_cache_that_throws_is_logged_and_stops_no_other(): void {
		add_action( 'cachify_flush_cache', static fn () => throw new \RuntimeException( 'Disk full' ) );
		$log      = wp_tempnam();
		$previous = ini_set( 'error_log', $log ); // phpcs:ignore WordPress.PHP.IniSet
		do_action( 'draft_blocks_release_changed' );
		ini_set( 'error_log', $previous ); // phpcs:ignore WordPress.PHP.IniSet

		$this->assertSame( array( 'all on 1' ), $this->purged );
		$this->assertStringContainsString( '"cachify": Disk full', file_get_contents( $log ) );
		unlink( $log );
	}

	/** @group single-site */
	public function test_each_known_cache_is_called_in_its_own_way(): void {
		$id = $this->create_post( 'Text' );
		// In a process of their own, as functions cannot be taken away again.
		$stand_ins = <<<'PHP'
			function note( $name, $arguments ) { echo $name, '(', implode( ',', $arguments ), ') '; }
			foreach ( array( 'sg_cachepress_purge_cache', 'w3tc_flush_posts', 'w3tc_flush_post', 'wpfc_clear_all_cache',
				'wpfc_clear_post_cache_by_id', 'rocket_clean_domain', 'rocket_clean_post',
				'wp_cache_clear_cache', 'wp_cache_post_change' ) as $name ) {
				eval( "function $name( ...\$arguments ) { note( __FUNCTION__, \$arguments ); }" );
			}
			foreach ( array( 'breeze_clear_all_cache', 'cache_enabler_clear_site_cache', 'cache_enabler_clear_page_cache_by_post',
				'cachify_flush_cache', 'cachify_remove_post_cache', 'wphb_clear_page_cache',
				'rt_nginx_helper_purge_all', 'litespeed_purge', 'litespeed_purge_post' ) as $name ) {
				add_action( $name, fn ( ...$arguments ) => note( $name, $arguments ) );
			}
			eval( 'namespace Surge; function expire( $flag ) { \note( "expire", array( $flag ) ); }' );
			class WPO_Page_Cache {
				function get_page_cache() { return $this; }
				function purge() { note( 'wpo', array() ); }
				static function delete_single_post_cache( $id ) { note( 'wpo', array( $id ) ); }
			}
			function WP_Optimize() { return new WPO_Page_Cache(); }
			PHP;

		$result = $this->run_php(
			"$stand_ins wp_set_current_user( 1 ); DraftBlocks\\load( 'writing' ); "
				. "do_action( 'draft_blocks_content_changed', 'post', $id, array() ); echo '| '; "
				. "do_action( 'draft_blocks_release_changed' );"
		);

		$this->assertSame(
			"cache_enabler_clear_page_cache_by_post($id) wphb_clear_page_cache($id) w3tc_flush_post($id) "
			. "wpfc_clear_post_cache_by_id($id) rocket_clean_post($id) litespeed_purge_post($id) expire(post:1:$id) "
			. "cachify_remove_post_cache($id) wpo($id) wp_cache_post_change($id) | "
			. 'breeze_clear_all_cache() cache_enabler_clear_site_cache() wphb_clear_page_cache() rt_nginx_helper_purge_all() '
			. 'sg_cachepress_purge_cache() w3tc_flush_posts() wpfc_clear_all_cache() rocket_clean_domain() litespeed_purge(*) '
			. 'expire(/) cachify_flush_cache() wpo() wp_cache_clear_cache(0) ',
			$result->stdout,
			$result->stderr
		);
	}

	/** @group single-site */
	public function test_surge_has_the_workers_purge_when_it_stores_them(): void {
		$id    = $this->create_post( self::due_swap() );
		$surge = var_export( __DIR__ . '/surge.php', true );

		$result = $this->run_php( "require $surge; do_action( 'draft_blocks_run_due' );" );

		$this->assertSame( "stored(post:1:$id) ", $result->stdout, $result->stderr );
	}
}
