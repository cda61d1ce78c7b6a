<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Content;
use DraftBlocks\Storage;
use DraftBlocks\Tests\TestCase;

class SealsTest extends TestCase {
	private const FIXTURE = __DIR__ . '/../../fixtures/seal-v1';

	public function test_format_version_1_opens_whole_and_is_still_what_an_export_holds(): void {
		update_option( Storage\KEY_OPTION, 'fixture-key' );
		$stored = file_get_contents( self::FIXTURE . '/stored.html' );
		$opened = file_get_contents( self::FIXTURE . '/opened.html' );

		$this->assertSame( $opened, Storage\open( $stored ) );
		$this->assertSame( $stored, Storage\seal( $opened, 'fixture-key' ) );
	}

	public function test_format_version_2_opens_whole_and_is_what_is_written(): void {
		update_option( Storage\KEY_OPTION, 'fixture-key' );
		$stored = file_get_contents( self::FIXTURE . '/../seal-v2/stored.html' );
		$opened = file_get_contents( self::FIXTURE . '/opened.html' );

		$this->assertSame( $opened, Storage\open( $stored ) );
		$this->assertSame( $stored, Storage\seal( $opened ) );
		$this->assertSame( $stored, Storage\reseal( file_get_contents( self::FIXTURE . '/stored.html' ) ) );
	}

	public function test_a_large_draft_is_sealed_in_short_comments_that_survive_kses_and_blank_lines(): void {
		$draft  = self::draft( str_repeat( 'é😀 ', 60000 ) );
		$sealed = Storage\seal( $draft );

		$this->assertLessThan( 65536, max( array_map( 'strlen', explode( '-->', $sealed ) ) ) );
		$this->assertSame( $draft, Storage\open( wp_kses_post( str_replace( '--><!--', "-->\n\n<!--", $sealed ) ) ) );
	}

	public function test_a_script_survives_only_under_a_valid_signature(): void {
		$draft  = self::draft( 'Text<script>alert(1)</script>' );
		$signed = Storage\seal( $draft );
		$this->assertSame( $draft, Storage\open( $signed ) );

		$unsigned = '<!-- wp:draft-blocks/sealed {"v":1,"data":"' . base64_encode( $draft ) . '"} /-->';
		$this->assertSame( self::draft( 'Textalert(1)' ), Storage\open( $unsigned ) );

		$inside_a_signed_one = Storage\seal( "<!-- wp:group {\"isBlockDraft\":true} -->$unsigned<!-- /wp:group -->" );
		$this->assertStringContainsString( '<p>Textalert(1)</p>', Storage\open( $inside_a_signed_one ) );

		update_option( Storage\KEY_OPTION, 'another' );
		$this->assertSame( self::draft( 'Textalert(1)' ), Storage\open( $signed ) );
	}

	/** @dataProvider damage */
	public function test_an_unreadable_seal_stays_through_saves_while_its_neighbours_open( callable $damage ): void {
		$this->log_in_as( 'author' );
		$broken  = $damage( Storage\seal( self::draft( str_repeat( 'x', 100000 ) ) ) );
		$content = self::draft( 'Before' ) . $broken . self::draft( 'After' );
		$id      = $this->create_raw_post( $broken );
		$this->rest( 'PUT', "/wp/v2/posts/$id", compact( 'content' ) );
		$opened = Storage\open( $this->stored_content( $id ) );

		$this->assertSame( $content, $opened );
		$this->assertSame( $this->stored_content( $id ), current( wp_get_post_revisions( $id ) )->post_content );
		$this->assertGreaterThan( 0, Storage\count_unreadable_seals( $opened ) );
	}

	public function damage(): array {
		$pieces = static fn ( string $seal, int ...$keep )
			=> implode( '', array_map( static fn ( $i ) => explode( '/-->', $seal )[ $i ] . '/-->', $keep ) );
		return array(
			'a later version'     => array( static fn ( $seal ) => str_replace( '"v":2', '"v":3', $seal ) ),
			'not base64'          => array( static fn ( $seal ) => str_replace( '"data":"', '"data":"!', $seal ) ),
			'a missing piece'     => array( static fn ( $seal ) => $pieces( $seal, 0, 2 ) ),
			'no last piece'       => array( static fn ( $seal ) => $pieces( $seal, 0, 1 ) ),
			'pieces out of order' => array( static fn ( $seal ) => $pieces( $seal, 1, 0, 2 ) ),
			'text between pieces' => array( static fn ( $seal ) => str_replace( '--><!--', '-->text<!--', $seal ) ),
			'a live block inside' => array( static fn () => Content\write_seal( self::live( 'Text' ), '', 'key' ) ),
			'a draft and more'    => array( static fn () => Content\write_seal( self::draft( 'Text' ) . 'More', '', 'key' ) ),
		);
	}

	public function test_a_seal_with_damaged_json_outlives_the_parsers_that_empty_it(): void {
		$this->log_in_as( 'author' );
		$damaged = str_replace( '"v":2,', '"v":2 ', Storage\seal( self::draft( 'Text' ) ) );
		$id      = $this->create_raw_post( self::live( 'Old' ) . $damaged );
		$edited  = str_replace( 'Old', 'New', $this->rest( 'GET', "/wp/v2/posts/$id?context=edit" )->get_data()['content']['raw'] );
		$this->rest( 'PUT', "/wp/v2/posts/$id", array( 'content' => $edited ) );

		$this->assertSame( self::live( 'New' ) . $damaged, $this->stored_content( $id ) );
		$this->assertSame( self::live( 'New' ) . $damaged, current( wp_get_post_revisions( $id ) )->post_content );

		update_option( 'widget_block', array( 2 => array( 'content' => $damaged ) ) );
		update_option( 'widget_block', array( 2 => array( 'content' => wp_kses_post( "New$damaged" ) ) ) );
		$this->assertSame( "New$damaged", Storage\Source::widget( 2 )->stored_content() );
	}

	public function test_links_follow_the_site_to_a_new_address(): void {
		$draft  = static fn ( string $home, string $uploads ) => sprintf(
			'<!-- wp:image {"isBlockDraft":true,"href":"%3$s\/a"} --><a href="%1$s"><img src="%2$s/a.png">'
				. '</a> %1$s/b, %1$s. %4$s<script></script><!-- /wp:image -->',
			$home,
			$uploads,
			addcslashes( $home, '/' ),
			'http://example.org.uk http://example.organic http://example.org:8080'
		);
		$sealed = Storage\seal( $draft( 'http://example.org', wp_get_upload_dir()['baseurl'] ) );

		update_option( 'home', 'https://new.example/blog' );
		$this->assertSame( $draft( 'https://new.example/blog', wp_get_upload_dir()['baseurl'] ), Storage\open( $sealed ) );

		update_option( 'upload_url_path', 'https://cdn.example' );
		// Core keeps the address for the whole process.
		add_filter( 'upload_dir', static fn ( $dir ) => array( 'baseurl' => 'https://cdn.example' ) + $dir );
		$moved = Storage\open( $sealed );
		$this->assertSame( $draft( 'https://new.example/blog', 'https://cdn.example' ), $moved );
		$this->assertSame( $moved, Storage\open( Storage\seal( $moved ) ) );
	}
}
