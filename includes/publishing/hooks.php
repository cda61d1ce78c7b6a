<?php
/**
 * Registrations: publishing.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;
