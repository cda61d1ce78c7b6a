/**
 * What the dialog lists and saves. It knows no kind of edit: blocks.ts and values.ts each describe theirs in these terms.
 */
import { __ } from '@wordpress/i18n';
import type { OldAndNew } from '../staging/compare/old-new';

export interface Row extends OldAndNew {
	/** Such as "Heading changed". Like the others, it is plain text. */
	label: string;
	/** Whether it joins the release. An edit to a draft does not: the draft stays where it is. */
	isForRelease?: boolean;
	/** Why it cannot be saved for later. It then stays unsaved. */
	obstacle?: string | undefined;
	/** The releases of other work in the same place, with `undefined` for work that is in none. */
	overlaps?: ( string | undefined )[];
}

/** Edits that the server has, and that the editor still shows as unsaved. */
export interface Saved {
	/** Makes the editor show what was saved, and only the other edits as unsaved. */
	adopt: () => void;
	/** Takes them back on the server, as another part of the same save has failed. */
	undo: () => Promise< unknown >;
}

/** The edits of one kind to one item. */
export interface Changes {
	rows: Row[];
	/** Saves some of the rows to a release, or rejects with the reason. Missing if all have an obstacle. */
	save?: ( chosen: ReadonlySet< Row >, release: string ) => Promise< Saved >;
	/** Where there are no rows, makes the editor count this as saved too. */
	settle?: () => void;
}

/** Lists edits of which none can be saved for later, as one row. Without a reason, their item is not published. */
export function leaveUnsaved( label: string, reason?: string ): Changes {
	const obstacle =
		reason ??
		__(
			'This is not published, so visitors do not see what you save.',
			'draft-blocks'
		);

	return { rows: [ { label, obstacle } ] };
}

/** After any failure but a refusal, such as a timeout or another plugin's fatal error, the server may have stored the edits. */
export async function sendOrTakeBack(
	request: Promise< unknown >,
	undo: Saved[ 'undo' ]
): Promise< void > {
	await request.catch( async ( error ) => {
		const isRefusal = Object( error ).data?.status < 500;
		await Promise.allSettled( isRefusal ? [] : [ undo() ] );
		throw error;
	} );
}
