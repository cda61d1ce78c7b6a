<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Cli;

use DraftBlocks\Storage;
use DraftBlocks\Tests\Lists;
use DraftBlocks\Tests\Process;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;

/** Each call starts a real WP-CLI, so each is made to show several things. */
final class CommandsTest extends TestCase {
	use Lists;
	use Releasing;

	protected function setUp(): void {
		$this->log_in_as( 1 );
	}

	private function wp( int $exit_code, string ...$args ): Process {
		$run = $this->wp_cli( 'draft-blocks', ...$args );
		$this->assertSame( $exit_code, $run->exit_code, $run->stdout . $run->stderr );
		$this->assertDoesNotMatchRegularExpression(
			'~(Warning|Notice|Deprecated):.*includes/(cli|convert|overview)~',
			$run->stdout . $run->stderr
		);
		return $run;
	}

	/** Ids by excerpt. */
	private function ids(): array {
		return array_column( array_map( static fn ( $item ): array => $item->to_array(), $this->items() ), 'id', 'excerpt' );
	}

	public function test_list(): void {
		$author = $this->create_user( 'author' );
		$this->create_post( self::draft( '=1+1\\",=2' ), array( 'post_author' => $author ) );
		$this->create_post( self::draft( 'Later', array( 'publishAt' => '2090-01-01T00:00:00Z' ) ) );
		$ids = $this->ids();
		delete_option( 'draft_blocks_index' );

		$this->assertSame(
			"excerpt,state\n\"'=1+1\\\"\",=2\",draft\n",
			$this->wp( 0, 'list', "--user=$author", '--format=csv', '--fields=excerpt,state' )->stdout
		);
		$this->assertSame( "{$ids['Later']}\n", $this->wp( 0, 'list', '--state=scheduled,ending', '--type=post', '--format=ids' )->stdout );
		$table = $this->wp( 0, 'list', '--search=later' );
		$this->assertStringContainsString( "Later\t2090-01-01T00:00:00Z", $table->stdout );
		$this->assertStringNotContainsString( 'php-cli-tools', $table->stdout . $table->stderr );
		$this->assertStringContainsString( '--state takes', $this->wp( 1, 'list', '--state=soon' )->stderr );
	}

	public function test_a_database_failure_is_an_error(): void {
		$refuse = 'WP_CLI::add_wp_hook( "query", fn ( $query ) => str_starts_with( $query, "SELECT MAX( ID )" ) ? "REFUSED" : $query );';
		$run    = $this->wp( 1, 'seal', '--dry-run', "--exec=$refuse" );

		$this->assertStringContainsString( 'Error: ' . ( new Storage\Database_Error() )->to_error()->get_error_message(), $run->stderr );
	}

	public function test_publish_and_discard(): void {
		$script = '<!-- wp:html --><script>a\\b</script><!-- /wp:html -->';
		$id     = $this->create_post(
			$script . self::draft( 'A' ) . '<!-- wp:group {"isBlockDraft":true} -->B' . self::draft( 'C' ) . '<!-- /wp:group -->'
		);
		$stored = $this->stored_content( $id );
		$ids    = $this->ids();

		$this->assertStringContainsString( 'Dry run', $this->wp( 0, 'publish', $ids['A'], '--dry-run' )->stdout );
		$this->assertStringContainsString(
			'not allowed',
			$this->wp( 1, 'publish', $ids['A'], '--user=' . $this->create_user( 'author' ) )->stderr
		);
		$this->assertSame( $stored, $this->stored_content( $id ) );

		$rows = json_decode( $this->wp( 1, 'publish', 'nonsense', $ids['A'], '--format=json' )->stdout, true );
		$this->assertSame( array( 'failed', 'published' ), array_column( $rows, 'result' ) );
		$revisions = count( self::revisions( $id ) );
		$this->assertStringContainsString( 'Discarded 2 of 2.', $this->wp( 0, 'discard', $ids['B C'], $ids['C'], '--yes' )->stdout );
		$this->assertSame( $script . self::live( 'A' ), $this->stored_content( $id ) );
		$this->assertCount( $revisions + 1, self::revisions( $id ) );
	}

	public function test_schedule_and_run_due(): void {
		update_option( 'timezone_string', 'Asia/Kolkata' );
		$this->create_post( self::draft( 'A', array( 'unpublishAt' => '2095-01-01T00:00:00Z' ) ) );
		$id  = $this->ids()['A'];
		$due = $this->create_post( self::due_swap() );

		$this->assertStringContainsString( 'not a date', $this->wp( 1, 'schedule', $id, '--publish-at=2090-02-30 08:00' )->stderr );
		$this->assertStringContainsString( 'in the past', $this->wp( 1, 'schedule', $id, '--publish-at=2020-01-01T00:00:00Z' )->stderr );
		$output = $this->wp(
			0,
			'schedule',
			$id,
			'--publish-at=2090-01-04 08:00',
			'--unpublish-at=none',
			'--revert-at=2090-01-07T00:00Z'
		)->stdout;
		$item   = $this->items( search: 'A' )[0];
		$this->assertSame(
			array( strtotime( '2090-01-04T02:30:00Z' ), null, strtotime( '2090-01-07T00:00Z' ) ),
			array( $item->publish_at, $item->unpublish_at, $item->revert_at )
		);
		$this->assertStringContainsString( $item->id(), $output );

		$this->assertStringContainsString( "post-$due published", $this->wp( 0, 'run-due', '--dry-run' )->stdout );
		$this->assertStringContainsString( 'Old', $this->stored_content( $due ) );
		$this->assertStringContainsString( 'Due changes: 1.', $this->wp( 0, 'run-due' )->stdout );
		$this->assertSame( self::swapped(), $this->stored_content( $due ) );
	}

	public function test_unseal_replace_seal(): void {
		global $wpdb;
		$content = static fn ( string $name, string $year ): string
			=> self::draft( "$name <iframe></iframe>", array( 'publishAt' => "$year-01-01T00:00:00Z" ) )
			. self::live( "$name offer", array( 'unpublishAt' => '2099-01-01T00:00:00Z' ) );
		$id      = $this->create_post( $content( 'Acme', '2090' ), array( 'post_date' => '2020-01-01 00:00:00' ) );
		$escaped = $this->create_post( '<!-- wp:paragraph {"\u0069sBlockDraft":true} --><p>Acme</p><!-- /wp:paragraph -->' );
		$widget  = self::save_widget( 50, self::draft( 'Acme' ) );
		$foreign = Storage\seal( self::draft( 'Foreign <iframe></iframe>' ), 'another key' );
		$kept    = $this->create_raw_post( $foreign );
		$stored  = $this->stored_content( $id );

		$this->assertStringContainsString( 'Unseal all drafts?', $this->wp( 0, 'unseal' )->stdout );
		$this->assertSame( $stored, $this->stored_content( $id ) );

		$run = $this->wp( 1, 'unseal', '--yes' );
		$this->assertStringContainsString( 'readable by search plugins', $run->stderr );
		$this->assertStringContainsString( "post-$kept: A seal was left", $run->stderr );
		$this->assertSame(
			array( $content( 'Acme', '2090' ), self::draft( 'Acme' ), $foreign ),
			array( $this->stored_content( $id ), $widget->stored_content(), $this->stored_content( $kept ) )
		);
		$this->assertNotFalse( get_option( 'draft_blocks_unsealed' ) );

		$wpdb->query( "UPDATE $wpdb->posts SET post_content = REPLACE( REPLACE( post_content, 'Acme', 'Apex' ), '2090', '2080' )" );
		$wpdb->query(
			"UPDATE $wpdb->options SET option_value = REPLACE( option_value, 'Acme', 'Apex' ) WHERE option_name = 'widget_block'"
		);
		$this->assertStringContainsString( 'Posts, revisions and widgets sealed: 4.', $this->wp( 0, 'seal' )->stdout );

		$this->assertSame( Storage\seal( $content( 'Apex', '2080' ) ), $this->stored_content( $id ) );
		$this->assertStringNotContainsString( 'Apex', $widget->stored_content() . $this->stored_content( $escaped ) );
		$this->assertSame( array( 'Apex', 'Apex offer', 'Apex', 'Foreign', 'Apex' ), $this->indexed() );
		$this->assertSame( strtotime( '2080-01-01T00:00:00Z' ), self::next_due() );
		$this->assertSame( array( '2020-01-01 00:00:00', array() ), array( get_post( $id )->post_modified, self::revisions( $id ) ) );
		$this->assertFalse( get_option( 'draft_blocks_unsealed' ) );
	}

	public function test_a_replacement_reaches_what_a_live_release_keeps(): void {
		global $wpdb;
		$sale = self::create_release( 'Winter' );
		$id   = $this->create_post( self::pair( $sale, 'Call 555-0100 <iframe></iframe>', 'Sale' ) );
		$this->finish( "$sale/publish" );
		$replace = static function ( string $from, string $to ) use ( $wpdb ): void {
			$wpdb->query( $wpdb->prepare( "UPDATE $wpdb->posts SET post_content = REPLACE( post_content, %s, %s )", $from, $to ) );
			$wpdb->query( $wpdb->prepare( "UPDATE $wpdb->options SET option_value = REPLACE( option_value, %s, %s )", $from, $to ) );
		};

		$this->wp( 0, 'unseal', '--yes' );
		$replace( '555-0100', '"Zoë" at 555-0199' );
		$replace( 'Sale', '"Offer"' );
		foreach ( array( 'isBlockDraft' => 'isSketch' ) + array( 'has_twin' => '"twin"' ) as $from => $damage ) {
			$replace( $from, $damage );
			$this->assertStringContainsString( 'has damaged what a release keeps', $this->wp( 1, 'seal' )->stderr );
			$replace( $damage, $from );
		}
		$this->wp( 0, 'seal' );

		wp_cache_flush();
		$this->assertSame( array(), Storage\list_records( 'unsealed' ) );
		$this->assertSame( array(), $this->finish( "$sale/revert" )['problems'] );
		$this->assertSame( 'Call "Zoë" at 555-0199', self::shown( $id ) );
		$this->assertStringContainsString( '<iframe>', $this->stored_content( $id ) );
	}

	public function test_reindex(): void {
		$this->create_raw_post( self::draft( 'Imported', array( 'publishAt' => '2090-01-01T00:00:00Z' ) ) );

		$this->assertStringContainsString( 'administrator', $this->wp( 1, 'reindex', '--user=' . $this->create_user( 'editor' ) )->stderr );
		$this->assertSame( array(), $this->indexed() );
		$this->assertStringContainsString( 'The index is complete', $this->wp( 0, 'reindex' )->stdout );
		$this->assertSame( array( 'Imported' ), $this->indexed() );
		$this->assertSame( strtotime( '2090-01-01T00:00:00Z' ), self::next_due() );
	}

	public function test_convert(): void {
		$id = $this->create_post( self::draft( 'A' ) . self::draft( 'B', array( 'publishAt' => '2090-01-01T00:00:00Z' ) ) );
		if ( ! function_exists( 'wp_render_block_visibility_support' ) ) {
			$this->assertStringContainsString( 'WordPress 6.9', $this->wp( 1, 'convert', '--yes' )->stderr );
			return;
		}

		$run = $this->wp( 0, 'convert', '--yes' );

		$this->assertStringContainsString( 'not private', $run->stderr );
		$this->assertMatchesRegularExpression( "/post-$id.*scheduled.*Converted: 1\. Left as they were: 1\./s", $run->stdout );
		$this->assertStringContainsString( "{\"metadata\":{\"blockVisibility\":false}} -->\n<p>A</p>", $this->stored_content( $id ) );
	}
}
