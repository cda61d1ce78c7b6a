/**
 * What the dialog lists and saves. It knows no kind of edit: blocks.ts and values.ts each describe theirs in these terms.
 */

export interface Row {
	/** Such as "Heading changed". Like the others, it is plain text. */
	label: string;
	before?: string | undefined;
	after?: string | undefined;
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
}
