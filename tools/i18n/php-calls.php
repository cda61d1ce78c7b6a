<?php
/**
 * Prints, for each PHP file, its calls of some functions as JSON: the `Call` of message.ts.
 *
 * Usage: php php-calls.php NAME,NAME… FILE…
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks\Tools;

use PhpToken;

/**
 * Gives an argument's value if it is one literal string.
 *
 * @param list<PhpToken> $tokens The argument.
 */
function literal( array $tokens ): ?string {
	if ( 1 !== count( $tokens ) || ! $tokens[0]->is( T_CONSTANT_ENCAPSED_STRING ) ) {
		return null;
	}
	$text = substr( $tokens[0]->text, 1, -1 );

	return '"' === $tokens[0]->text[0] ? stripcslashes( $text ) : preg_replace( "/\\\\([\\\\'])/", '$1', $text );
}

/**
 * Reads a call's arguments.
 *
 * @param list<PhpToken> $tokens The file.
 * @param int            $at     The first token after the opening bracket.
 * @return list<string|null>
 */
function arguments( array $tokens, int $at ): array {
	$args    = array();
	$current = array();
	for ( $depth = 1; $depth > 0; ++$at ) {
		$token  = $tokens[ $at ];
		$depth += (int) $token->is( array( '(', '[', '{' ) ) - (int) $token->is( array( ')', ']', '}' ) );
		if ( 0 === $depth || ( 1 === $depth && $token->is( ',' ) ) ) {
			$args[]  = literal( $current );
			$current = array();
		} elseif ( ! $token->isIgnorable() ) {
			$current[] = $token;
		}
	}

	return $args;
}

/**
 * Finds the calls in a file. A comment for translators belongs to the first call after it.
 *
 * @param string       $file  Its path.
 * @param list<string> $names The functions.
 * @return list<array{name: string, line: int, args: list<string|null>, comment: string|null}>
 */
function calls( string $file, array $names ): array {
	$tokens  = PhpToken::tokenize( (string) file_get_contents( $file ), TOKEN_PARSE );
	$calls   = array();
	$comment = null;
	foreach ( $tokens as $at => $token ) {
		$name = ltrim( $token->text, '\\' );
		if ( $token->is( array( T_COMMENT, T_DOC_COMMENT ) ) && preg_match( '~^[/*\s]+translators:~i', $token->text ) ) {
			$comment = $token->text;
		} elseif ( in_array( $name, $names, true ) && $tokens[ $at + 1 ]->is( '(' ) ) {
			$calls[] = array(
				'name'    => $name,
				'line'    => $token->line,
				'args'    => arguments( $tokens, $at + 2 ),
				'comment' => $comment,
			);
			$comment = null;
		}
	}

	return $calls;
}

echo json_encode(
	array_map( static fn ( string $file ): array => calls( $file, explode( ',', $argv[1] ) ), array_slice( $argv, 2 ) ),
	JSON_THROW_ON_ERROR
);
