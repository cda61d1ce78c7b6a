<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/**
 * Renders what a visitor's request would, inside the test's own process.
 */
trait Visits {
	/**
	 * Renders the body of a block theme's page.
	 */
	protected function visit( string $url ): string {
		$this->go_to( $url );
		apply_filters(
			'template_include',
			is_singular() ? ( is_page() ? get_page_template() : get_single_template() ) : get_home_template()
		);

		return get_the_block_template_html();
	}

	/**
	 * Renders a post's content as a theme's loop does.
	 */
	protected function content_of( int $post_id ): string {
		$this->go_to( "/?p=$post_id" );
		the_post();

		return apply_filters( 'the_content', get_the_content() );
	}

	/**
	 * Changes a post's row behind the plugin's back.
	 */
	protected function overwrite( int $post_id, string $content ): void {
		global $wpdb;
		$wpdb->update( $wpdb->posts, array( 'post_content' => $content ), array( 'ID' => $post_id ) );
		clean_post_cache( $post_id );
	}

	/**
	 * Writes a block's markup.
	 */
	protected static function block( string $name, string $inner = '', array $attributes = array() ): string {
		return get_comment_delimited_block_content( $name, $attributes, $inner );
	}

	/**
	 * Writes a paragraph's text with a footnote marker.
	 */
	protected static function noted( string $text, string $id, int $number ): string {
		return "$text<sup data-fn=\"$id\" class=\"fn\"><a href=\"#$id\" id=\"$id-link\">$number</a></sup>";
	}

	/**
	 * Drops white space between tags, and the counters that differ from one rendering to the next.
	 */
	protected static function comparable( string $html ): string {
		$html = preg_replace(
			'/(modal|input|tabs?|accordion-item|playlist|gallery|elements|is-style-[a-z-]+'
				. '|submenu|categories|archives|content|embed|terms)([-_]+)[0-9a-f]+\b/',
			'$1$2N',
			$html
		);

		return trim(
			preg_replace( array( '/\s+/', '/ ?([<>]) ?/', '/<nav [^>]*?\K aria-label="[^"]*"/' ), array( ' ', '$1', '' ), $html )
		);
	}
}
