<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Options;

use DraftBlocks\Tests\TestCase;

final class OptionsTest extends TestCase {
	private const ROUTE = '/draft-blocks/v1/options';

	private static function render( mixed $option ): string {
		return do_blocks( '<!-- wp:draft-blocks/site-option ' . wp_json_encode( array( 'option' => $option ) ) . ' /-->' );
	}

	private static function allow( string $name ): void {
		add_filter( 'draft_blocks_allowed_options', static fn ( array $names ): array => array( ...$names, $name ) );
	}

	/**
	 * @testWith [null, 401]
	 *           ["subscriber", 403]
	 *           ["contributor", 200]
	 *           ["author", 200]
	 *           ["editor", 200]
	 *           ["administrator", 200]
	 */
	public function test_only_writers_may_read( ?string $role, int $status ): void {
		$this->log_in_as( $role ?? 0 );

		$this->assertSame( $status, $this->rest( 'GET', self::ROUTE )->get_status() );
		$this->assertSame( $status, $this->rest( 'GET', self::ROUTE . '/blogname' )->get_status() );
	}

	public function test_serves_a_value_and_the_list(): void {
		update_option( 'blogdescription', 'Fresh bread' );
		$this->log_in_as( 'contributor' );

		$this->assertSame(
			'{"name":"blogdescription","value":"Fresh bread"}',
			wp_json_encode( $this->rest( 'GET', self::ROUTE . '/blogdescription' )->get_data() )
		);
		$this->assertSame( 'Tagline', array_column( $this->rest( 'GET', self::ROUTE )->get_data(), 'label', 'name' )['blogdescription'] );
	}

	public function test_a_refusal_does_not_tell_whether_the_option_exists(): void {
		$this->log_in_as( 'administrator' );
		$missing = $this->rest( 'GET', self::ROUTE . '/no_such_option' )->get_data();

		$this->assertSame( 'draft_blocks_option_not_allowed', $missing['code'] );
		foreach ( array( 'admin_email', 'BLOGNAME', 'blogname%20', 'admin_email?name=blogname' ) as $name ) {
			$this->assertSame( $missing, $this->rest( 'GET', self::ROUTE . "/$name" )->get_data(), $name );
		}
	}

	public function test_the_filter_opens_both_the_route_and_the_block(): void {
		update_option( 'shop_phone', '555 0100' );
		$this->log_in_as( 'author' );
		$this->assertSame( '', self::render( 'shop_phone' ) );

		self::allow( 'shop_phone' );

		$this->assertSame( '<p class="wp-block-draft-blocks-site-option">555 0100</p>', self::render( 'shop_phone' ) );
		$this->assertSame( '555 0100', $this->rest( 'GET', self::ROUTE . '/shop_phone' )->get_data()['value'] );
	}

	public function test_a_time_zone_with_no_name_is_shown_as_its_offset(): void {
		update_option( 'timezone_string', '' );
		update_option( 'gmt_offset', 5.5 );
		$this->assertStringContainsString( '>UTC+05:30<', self::render( 'timezone_string' ) );

		update_option( 'timezone_string', 'Asia/Kolkata' );
		$this->assertStringContainsString( '>Asia/Kolkata<', self::render( 'timezone_string' ) );
	}

	public function test_another_plugin_can_unregister_the_block_on_init(): void {
		$visit  = 'echo strip_tags( do_blocks( \'<!-- wp:draft-blocks/site-option {"option":"date_format"} /-->\' ) );';
		$plugin = WPMU_PLUGIN_DIR . '/unregister.php';
		$this->assertSame( get_option( 'date_format' ), $this->run_php( $visit )->stdout );

		file_put_contents( $plugin, '<?php add_action( "init", fn () => unregister_block_type( "draft-blocks/site-option" ), 11 );' );
		$process = $this->run_php( $visit );
		unlink( $plugin );

		$this->assertSame( '', $process->stdout . $process->stderr );
	}

	public function test_a_value_stays_text(): void {
		add_shortcode( 'sale', static fn (): string => 'expanded' );
		update_option( 'motto', '<b>Salt & pepper</b> [sale]' );
		self::allow( 'motto' );

		$this->assertStringContainsString( '>&lt;b&gt;Salt &amp; pepper&lt;/b&gt; &#091;sale]<', do_shortcode( self::render( 'motto' ) ) );
	}

	public function test_prints_nothing_for_an_array_and_the_title_for_a_malformed_attribute(): void {
		update_option( 'blogname', 'Bakery' );
		self::allow( 'active_plugins' );

		$this->assertSame( '', self::render( 'active_plugins' ) );
		$this->assertStringContainsString( '>Bakery<', self::render( array( 'admin_email' ) ) );
	}
}
