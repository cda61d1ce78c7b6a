<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests\Adapters;

use DraftBlocks\Storage;
use DraftBlocks\Tests\TestCase;

final class ClassicEditorTest extends TestCase {
	public static function editors(): array {
		return array(
			'visual'    => array( true ),
			'code only' => array( false ),
		);
	}

	/** @dataProvider editors */
	public function test_tinymce_is_given_no_draft_text_to_join( bool $is_visual ): void {
		$this->log_in_as( 1 );
		add_filter( 'user_can_richedit', static fn (): bool => $is_visual );
		$content = self::live( 'Live' ) . self::draft( 'Secret' );
		$post    = get_post( $this->create_post( $content ), OBJECT, 'edit' );

		$this->expectOutputRegex( '/locked/' );
		do_action( 'edit_form_top', $post );
		$shown = apply_filters( 'the_editor_content', $post->post_content, 'tinymce' );

		$this->assertStringNotContainsString( 'Secret', $shown );
		$this->assertSame( $content, Storage\open( htmlspecialchars_decode( $shown ) ) );
		$this->assertSame(
			self::draft( 'Other' ),
			apply_filters( 'the_editor_content', self::draft( 'Other' ), 'tinymce' ),
			'Another editor on the screen.'
		);
	}
}
