<?php

declare( strict_types = 1 );

namespace DraftBlocks\Tests;

/** Thrown in place of `wp_die()`. Its code is the HTTP status, where one was given. */
final class WpDieException extends \Exception {}
