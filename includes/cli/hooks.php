<?php
/**
 * Registrations: cli.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;
