<?php
/**
 * What the adapters call in other plugins. It stays defined for later tests, to which it makes no difference.
 */

declare( strict_types = 1 );

function generateblocks_get_dynamic_css(): void {}

function acf_block_uses_post_meta( array $block ): bool {
	return 'acf/offer' === $block['name'];
}

function acf_get_block_fields( array $block ): array {
	return acf_block_uses_post_meta( $block ) ? array( array( 'key' => 'field_price' ) + array( 'name' => 'price' ) ) : array();
}

function acf_get_value( int $id, array $field ): mixed {
	return get_post_meta( $id, $field['name'] )[0] ?? null;
}

function acf_update_value( mixed $slashed, int $id, array $field ): void {
	null === $slashed ? delete_post_meta( $id, $field['name'] ) : update_post_meta( $id, $field['name'], $slashed );
}

/** Spectra's assets for one post, which it stores unless the request is for core's preview. */
final class UAGB_Post_Assets {
	private bool $is_preview;
	private string $css = '';

	public function __construct( public int $post_id ) {
		$this->is_preview = isset( $_GET['preview'] );
	}

	public function common_function_for_assets_preparation( string $markup ): void {
		$this->css = implode( ' ', array_column( array_column( parse_blocks( $markup ), 'attrs' ), 'block_id' ) );
	}

	public function enqueue_scripts(): void {
		if ( ! $this->is_preview ) {
			update_option( 'spectra_css', $this->css );
		}
	}

	public function print_stylesheet(): void {
		echo "<style>spectra: $this->css</style>";
	}
}
