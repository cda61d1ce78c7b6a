<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Storage;

use DraftBlocks\Content;
use DraftBlocks\Publishing;
use DraftBlocks\Storage;
use DraftBlocks\Storage\Source;
use DraftBlocks\Tests\MarkupGenerator;
use DraftBlocks\Tests\TestCase;

/**
 * Nothing becomes live that the saver could not have saved live, however they disguise a seal.
 *
 * @group property
 */
class TrustPropertiesTest extends TestCase {
	private const BETWEEN = '<!-- wp:separator /-->';

	private const FORBIDDEN = array( '<script', '"css"', '[members-only]' );

	/** @dataProvider savers */
	public function test_no_mutated_seal_gets_past_sanitising( string $role, string $kind ): void {
		$admins_draft = '<!-- wp:paragraph {"isBlockDraft":true,"style":{"css":"color:red"}} --><p>Words<script>run()</script>[members-only]</p><!-- /wp:paragraph -->';
		$this->log_in_as( $role );
		// Another plugin's rule for users whose markup is limited.
		add_filter( 'content_save_pre', static fn ( string $content ): string => current_user_can( 'unfiltered_html' ) ? $content : str_replace( '[members-only]', '', $content ) );

		$allowed   = self::found_in( self::save( $kind, str_replace( '"isBlockDraft":true,', '', $admins_draft ) ) );
		$published = array();
		foreach ( MarkupGenerator::seeds( 150 ) as $seed ) {
			$markup = self::mutated_seal( $admins_draft, $seed );
			$stored = self::save( $kind, $markup );
			// As it is, and after each thing that can make a seal readable without sanitising it.
			$rewritten = serialize_blocks( parse_blocks( str_replace( '<!-- /wp:stray -->', '', Storage\open( $stored ) ) ) );
			foreach ( array( $stored, $rewritten, str_replace( self::BETWEEN, '', $rewritten ) ) as $content ) {
				$live = Content\remove_drafts( Publishing\publish_all( Storage\open( $content ), time() )->content );
				$this->assertSame( array(), array_diff( self::found_in( $live ), $allowed ), "Seed $seed: $markup" );
				$published += array_flip( self::found_in( $live ) ) + ( str_contains( $live, 'Words' ) ? array( 'Words' => true ) : array() );
			}
		}

		$this->assertEqualsCanonicalizing( array( 'Words', ...$allowed ), array_keys( $published ) );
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

	/** Gives what is stored; empty when the save is refused. */
	private static function save( string $kind, string $content ): string {
		if ( 'post' === $kind ) {
			return (string) Source::post( wp_insert_post( array( 'post_content' => wp_slash( $content ) ) ) )->stored_content();
		}
		delete_option( 'widget_block' );
		$_POST           = array( 'widget-block' => array( 2 => array( 'content' => wp_slash( $content ) ) ) );
		$widget          = $GLOBALS['wp_widget_factory']->get_widget_object( 'block' );
		$widget->updated = false;
		$widget->update_callback();
		$widget->updated = false;

		return (string) Source::widget( 2 )->stored_content();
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
			$word   = $pick( '"data":"', '"da', '"sig":"', '"s', 'sea', '"v' );
			$markup = match ( $below( 9 ) ) {
				0, 1    => str_replace( $word, $word . $noise, $markup ),
				2       => substr_replace( $markup, $noise, $below( strlen( $markup ) ), 0 ),
				3       => str_replace( '"v":1', $pick( '"v":1.0', '"v":1e0', '"v":0,"\u003cx\u003ev":1', '"v":2,"v":1' ), $markup ),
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
		$piece = static fn ( int $part ): string => "<!-- wp:draft-blocks/sealed {\"v\":1,\"data\":\"\${$part}\",\$3,\"part\":$part,\"parts\":2} /-->";

		return preg_replace( '~<!-- wp:draft-blocks/sealed \{"v":1,"data":"(.{40})([^"]*)",("sig":"\w+")\} /-->~', $piece( 1 ) . $between . $piece( 2 ), $markup );
	}
}
