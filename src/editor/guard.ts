/**
 * What the guards of saves share. See includes/storage/guarded-saves.php.
 */
import { __ } from '@wordpress/i18n';

/** Makes a save one that only the plugin accepts. */
export const GUARD_PREFIX = 'DRAFT-BLOCKS-';

export const explainInactive = () =>
	__(
		'Draft Blocks is not active. Activate it, then save again.',
		'draft-blocks'
	);
