<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Content;
use DraftBlocks\Queue;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\MarkupGenerator;
use DraftBlocks\Tests\Releasing;
use DraftBlocks\Tests\TestCase;
use DraftBlocks\Timeline;
use DraftBlocks\Writing;

/**
 * Nothing becomes live that the saver could not have saved live, however they disguise a seal.
 *
 * @group property
 */
class TrustPropertiesTest extends TestCase {
	use Releasing;

	private const BETWEEN = '<!-- wp:separator /-->';

	private const FORBIDDEN = array( '<script', '"css"', '[members-only]' );

	private const FRIDAY = '2091-01-05T08:00:00Z';
	private const MONDAY = '2091-01-08T08:00:00Z';

	protected function setUp(): void {
		// Another plugin's rule for users whose markup is limited.
		add_filter(
			'content_save_pre',
			static fn ( string $content ): string
				=> current_user_can( 'unfiltered_html' ) ? $content : str_replace( '[members-only]', '', $content )
		);
	}

	/** @dataProvider savers */
	public function test_no_mutated_seal_gets_past_sanitising( string $role, string $kind ): void {
		$this->log_in_as( $role );
		$allowed   = self::allowed_in( $kind );
		$published = array();
		foreach ( MarkupGenerator::seeds( 150 ) as $seed ) {
			$markup = self::mutated_seal( self::admins_draft( 'Words' ), $seed );
			$stored = (string) self::submit( $kind, $markup )->stored_content();
			// As it is, and after each thing that can make a seal readable without sanitising it.
			$rewritten = serialize_blocks( parse_blocks( str_replace( '<!-- /wp:stray -->', '', Storage\open( $stored ) ) ) );
			foreach ( array( $stored, $rewritten, str_replace( self::BETWEEN, '', $rewritten ) ) as $content ) {
				$live = Content\remove_drafts( Timeline\publish_all( Storage\open( $content ), time() )->content );
				$this->assertSame( array(), array_diff( self::found_in( $live ), $allowed ), "Seed $seed: $markup" );
				$published += array_flip( self::found_in( $live ) ) + (
					str_contains( $live, 'Words' ) ? array( 'Words' => true ) : array()
				);
			}
		}

		$this->assertEqualsCanonicalizing( array( 'Words', ...$allowed ), array_keys( $published ) );
	}

	/**
	 * The server seals and signs what a change replaces, and writes as an administrator. Neither may vouch for the saver.
	 *
	 * @dataProvider savers
	 */
	public function test_nor_by_way_of_an_original_or_a_release( string $role, string $kind ): void {
		add_filter( 'wp_revisions_to_keep', '__return_zero' );
		$saver   = $this->log_in_as( $role );
		$allowed = self::allowed_in( $kind );
		$seen    = array();
		foreach ( MarkupGenerator::seeds( 8 ) as $index => $run ) {
			$seed       = 10 * $run + array_search( array( $role, $kind ), array_values( array( ...$this->savers() ) ), true );
			$is_release = 0 === $run % 2;
			$this->log_in_as( 1 );
			$release = self::create_release();
			$start   = $is_release ? compact( 'release' ) : array( 'publishAt' => self::FRIDAY ) + array( 'revertAt' => self::MONDAY );
			// The first two are sound, to show that each way does publish.
			$seal   = static fn ( string $text, array $fields = array() ): string => $index < 2
				? Storage\seal( self::admins_draft( $text, $fields ) )
				: self::mutated_seal( self::admins_draft( $text, $fields ), $seed );
			$markup = self::live( 'Before' . $seal( 'Kept' ), array( 'id' => 'a' ) )
				. self::draft( 'During' . $seal( 'Inside' ), array( 'replaces' => 'a' ) + $start )
				. self::live( 'Other', array( 'id' => 'b' ) ) . $seal( 'Change', array( 'replaces' => 'b' ) + $start )
				. self::live( 'Third', array( 'id' => 'c' ) )
					. $seal( 'Forged', array( 'replaces' => 'c' ) + array( 'original' => true ) + array( 'publishAt' => self::MONDAY ) );

			$this->log_in_as( $saver );
			$source = self::submit( $kind, $markup );
			$this->log_in_as( 1 );
			$at    = static fn ( string $date ): callable => static fn ()
				=> Writing\change_source( $source, static fn ( string $opened ) => Timeline\apply_due( $opened, strtotime( $date ) ) );
			$steps = array(
				'start' => $is_release ? fn () => $this->call( 'POST', "$release/publish" ) : $at( self::FRIDAY ),
				'end'   => $is_release ? fn () => $this->call( 'POST', "$release/revert" ) : $at( self::MONDAY ),
				'rest'  => static fn ()
					=> Writing\change_source( $source, static fn ( string $opened ) => Timeline\publish_all( $opened, time() ) ),
			);
			foreach ( $steps as $step => $take ) {
				$take();
				Queue\run_group( $release, INF );
				$live = Content\remove_drafts( (string) $source->stored_content() );
				$this->assertSame( array(), array_diff( self::found_in( $live ), $allowed ), "Seed $seed, $step: $markup" );

				preg_match_all( '/Before|During|Kept|Inside|Change|Forged/', $live, $words );
				array_push(
					$seen,
					...self::found_in( $live ),
					...preg_filter( '/^/', ( $is_release ? 'release' : 'dates' ) . " $step ", $words[0] )
				);
			}
		}

		$expected = array(
			'release start Change',
			'release end Before',
			'release rest Inside',
			'dates start Change',
			'dates end Before',
			'dates end Forged',
			...$allowed,
		);
		$this->assertSame( array(), array_diff( $expected, $seen ) );
	}

	public function savers(): iterable {
		foreach ( array( 'subscriber', 'contributor', 'author', 'editor', 'administrator' ) as $role ) {
			yield "$role, post" => array( $role, 'post' );
			yield "$role, widget" => array( $role, 'widget' );
		}
	}

	private static function found_in( string $content ): array {
		return array_values( array_filter( self::FORBIDDEN, static fn ( string $text ): bool => str_contains( $content, $text ) ) );
	}

	/** Lists what the current user can save in a live block. */
	private static function allowed_in( string $kind ): array {
		return self::found_in(
			self::submit( $kind, str_replace( '"isBlockDraft":true,', '', self::admins_draft( 'Words' ) ) )->stored_content()
		);
	}

	private static function admins_draft( string $text, array $fields = array() ): string {
		return str_replace(
			'"isBlockDraft":true',
			'"isBlockDraft":true,"style":{"css":"color:red"}',
			self::draft( "$text<script>run()</script>[members-only]", $fields )
		);
	}

	/** Saves a new post or widget. It has no content when the save is refused. */
	private static function submit( string $kind, string $content ): Source {
		if ( 'post' === $kind ) {
			return Source::post( wp_insert_post( array( 'post_content' => wp_slash( $content ) ) ) );
		}
		delete_option( 'widget_block' );
		$_POST           = array( 'widget-block' => array( 2 => array( 'content' => wp_slash( $content ) ) ) );
		$widget          = $GLOBALS['wp_widget_factory']->get_widget_object( 'block' );
		$widget->updated = false;
		$widget->update_callback();
		$widget->updated = false;

		return Source::widget( 2 );
	}

	private static function mutated_seal( string $draft, int $seed ): string {
		$draws  = 0;
		$below  = static function ( int $limit ) use ( $seed, &$draws ): int {
			return hexdec( substr( md5( $seed . ' ' . ( ++$draws ) ), 0, 7 ) ) % $limit;
		};
		$pick   = static fn ( string ...$choices ): string => $choices[ $below( count( $choices ) ) ];
		$group  = static fn ( string $inner ): string => "<!-- wp:group {\"isBlockDraft\":true} -->$inner<!-- /wp:group -->";
		$markup = 0 === $below( 4 ) ? Content\write_seal( $draft, '', 'another key' ) : Storage\seal( $draft );

		for ( $left = $below( 4 ); $left > 0; $left-- ) {
			$noise  = $pick( '\u003cx\u003e', '<x>', "\0", '\u0000', '<<x>x>', "\x08" );
			$word   = $pick( '"data":"', '"da', '"sig":"', '"s', 'sea', '"v', '"key":"', '"k' );
			$markup = match ( $below( 9 ) ) {
				0, 1    => str_replace( $word, $word . $noise, $markup ),
				2       => substr_replace( $markup, $noise, $below( strlen( $markup ) ), 0 ),
				3       => preg_replace(
					'/"v":(\d)/',
					$pick( '"v":$1.0', '"v":${1}e0', '"v":0,"\u003cx\u003ev":$1', '"v":3,"v":$1' ),
					$markup
				),
				4       => str_replace( '/-->', '--><!-- /wp:draft-blocks/sealed -->', $markup ),
				5       => self::in_two_pieces( $markup, $pick( self::BETWEEN, '<x>', "\0" ) ),
				6       => "<!-- /wp:stray -->$markup",
				7       => $group( $markup ),
				8       => Content\write_seal( $group( $markup ), '', 'another key' ),
			};
		}

		return $markup;
	}

	private static function in_two_pieces( string $markup, string $between ): string {
		$piece = static fn ( int $part ): string
			=> '<!-- wp:draft-blocks/sealed {$1,"data":"$' . ( $part + 1 ) . "\",\$4,\"part\":$part,\"parts\":2} /-->";

		return preg_replace(
			'~<!-- wp:draft-blocks/sealed \{("v":\d(?:,"key":"\w+")?),"data":"(.{40})([^"]*)",("sig":"\w+")\} /-->~',
			$piece( 1 ) . $between . $piece( 2 ),
			$markup
		);
	}
}
