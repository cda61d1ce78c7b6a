<?php
/**
 * Registrations: checklist.
 *
 * @package DraftBlocks
 */

declare( strict_types = 1 );

namespace DraftBlocks;
