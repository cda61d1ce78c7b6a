/**
 * Says why a seal could not be opened, and how to get its draft back.
 */
import { __, sprintf } from '@wordpress/i18n';
import { getConfig } from '../../editor/config';

declare module '../../editor/config' {
	interface EditorConfig {
		/** The ID of the key that the site seals with. */
		keyId: string;
	}
}

export function Explanation( { seal }: { seal: string } ) {
	const keyId = /"v":2,"key":"(\w+)"/.exec( seal )?.[ 1 ];

	return keyId && keyId !== getConfig().keyId
		? sprintf(
				/* translators: %s: The name of an option in the database. */
				__(
					'This site lacks the key to this draft. It is hidden from visitors, and is kept as it is when you save. To open it, an administrator can add the option %s from a backup, or from the site where the draft was written.',
					'draft-blocks'
				),
				`draft_blocks_key_${ keyId }`
			)
		: __(
				'This draft could not be opened. It may be damaged, or come from a newer version of Draft Blocks. It is hidden from visitors, and is kept as it is when you save. An earlier revision may have a readable copy.',
				'draft-blocks'
			);
}
