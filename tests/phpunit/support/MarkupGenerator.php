<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/** Seeded block markup, well formed or damaged. The text in each draft is `SECRET`; all other text is `public`. */
final class MarkupGenerator {
	private const SPLINTERS = array(
		'<!--',
		'-->',
		'/-->',
		'<!-- wp:',
		'<!-- /wp:group -->',
		'<!-- wp:group -->',
		'<!-- wp:a/b {',
		'} -->',
		'}',
		'{',
		'"',
		'\\',
		' ',
		"\r\n",
		"\f",
		"\v",
		'/',
		'wp:',
		'<',
		'>',
		'{"isBlockDraft":true}',
		'<!-- /wp:x /-->',
		'<!-- wp:draft-blocks/sealed /-->',
	);

	private int $state;

	public function __construct( int $seed ) {
		$this->state = crc32( "seed $seed" ) | 1;
	}

	/** The seeds of one run. `FUZZ_RUNS` and `FUZZ_SEED` make it longer or different. */
	public static function seeds( int $runs ): array {
		$first = (int) getenv( 'FUZZ_SEED' );
		return range( $first, $first + ( false === getenv( 'FUZZ_RUNS' ) ? $runs : (int) getenv( 'FUZZ_RUNS' ) ) - 1 );
	}

	public function blocks( int $depth = 0, bool $drafted = false ): string {
		$markup = '';
		for ( $left = 1 + $this->below( 4 ); $left > 0; $left-- ) {
			$markup .= $this->block( $depth, $drafted ) . $this->pick( array( '', "\n\n", "\r\n" ) );
		}
		return $markup;
	}

	public function damaged_blocks(): string {
		$markup = $this->blocks();
		for ( $left = 1 + $this->below( 3 ); $left > 0; $left-- ) {
			$at     = $this->below( strlen( $markup ) + 1 );
			$markup = match ( $this->below( 4 ) ) {
				0 => substr( $markup, 0, $at ),
				1 => substr_replace( $markup, '', $at, 1 + $this->below( 12 ) ),
				2 => substr_replace( $markup, substr( $markup, $this->below( strlen( $markup ) + 1 ), 60 ), $at, 0 ),
				3 => substr_replace( $markup, $this->pick( self::SPLINTERS ), $at, 0 ),
			};
		}
		return $markup;
	}

	private function block( int $depth, bool $drafted ): string {
		$is_draft = 0 === $this->below( 3 );
		$drafted  = $drafted || $is_draft;
		$text     = $drafted ? 'SECRET' : 'public';
		$name     = $this->pick( array( 'paragraph', 'core/group', 'my-plugin/a_b-2' ) );
		$members  = array_filter(
			array(
				$this->pick(
					array(
						'',
						'',
						'"a":{}',
						'"n":1.0',
						"\"t\":\"$text \\u003c\\\\}\"",
						'"isBlockDraft":false',
						'"deep":{"isBlockDraft":true}',
					)
				),
				$is_draft
					? $this->pick(
						array( '"isBlockDraft":true', '"isBlockDraft" : true', '"isBlock\u0044raft":true', '"isBlockDraft":"1"' )
					)
					: '',
			)
		);
		$opener   = "<!--{$this->space()}wp:$name{$this->space()}"
			. ( $members ? '{' . implode( ',', $members ) . '}' . $this->space() : '' );
		if ( 0 === $this->below( 5 ) ) {
			return "$opener/-->";
		}
		$prose = $this->pick(
			array( '', ' isBlockDraft', ' C:\\new\\\\', ' 😀 שלום 中文', ' <!-- note -->', ' "isBlockDraft":true', ' $1 %s' )
		);
		$inner = $depth < 3 && 0 === $this->below( 3 ) ? $this->blocks( $depth + 1, $drafted ) : '';
		return "$opener--><div>$text$prose$inner</div><!--{$this->space()}/wp:$name{$this->space()}-->";
	}

	private function space(): string {
		return $this->pick( array( ' ', ' ', ' ', '  ', "\t", "\r\n" ) );
	}

	private function pick( array $choices ): string {
		return $choices[ $this->below( count( $choices ) ) ];
	}

	/** Xorshift, as WordPress draws from PHP's own generator between two calls. */
	private function below( int $limit ): int {
		$this->state ^= ( $this->state << 13 ) & 0xFFFFFFFF;
		$this->state ^= $this->state >> 17;
		$this->state ^= ( $this->state << 5 ) & 0xFFFFFFFF;
		return $this->state % $limit;
	}
}
