/**
 * Reads and writes what a block carries: `isBlockDraft` and `metadata.draftBlocks`. Pure: it knows no store.
 */

export type Attributes = Readonly< Record< string, unknown > >;

/** The dates are whatever the markup holds, so that the editor can say why one cannot be read. */
export interface DraftFields {
	/** Unique in the post. */
	id?: string;
	/** On a draft: the `id` of the live block that it takes the place of. */
	replaces?: string;
	/** On a draft: that block's fingerprints, from `makeBase()`, when the change was drafted. */
	base?: string;
	/** On a staged change: it is the version that a temporary change has replaced, and is waiting to come back. */
	original?: true;
	/** On a draft: when it goes live. ISO 8601 in UTC, if it is readable. */
	publishAt?: unknown;
	/** When the block, once live, becomes a draft again. */
	unpublishAt?: unknown;
	/** On a staged change: when the version that it replaced comes back. On a live block with an end: when it is live again. */
	revertAt?: unknown;
	/** On a live block: a staged removal. Visitors see the block until the removal is published, by hand or at `unpublishAt`. */
	removal?: true;
	/** On a draft, staged change or staged removal: the id of the release that publishes it. */
	release?: string;
	/** On a live block: the id of the live release with which it ends. It then becomes a draft in that release. */
	endsWith?: string;
}

/** The fields that say when a block is public. The others link it to another block. */
const TIMING_FIELDS = [
	'publishAt',
	'unpublishAt',
	'revertAt',
	'removal',
	'release',
	'endsWith',
] as const;

/** Removes what makes a draft a staged change. */
export const UNLINKED: FieldChanges = {
	replaces: undefined,
	base: undefined,
	original: undefined,
};

export type Timing = Pick< FieldChanges, ( typeof TIMING_FIELDS )[ number ] >;

/** A key set to `undefined` removes its field; a key left out keeps it. */
export type FieldChanges = {
	[ Name in keyof DraftFields ]?: DraftFields[ Name ] | undefined;
};

/** The same spellings as `has_draft_mark()` in PHP. The editor itself only writes `true`. */
const DRAFT_MARKS: readonly unknown[] = [ true, 'true', 1, '1' ];

function asRecord( value: unknown ): Attributes {
	return typeof value === 'object' && value && ! Array.isArray( value )
		? ( value as Attributes )
		: {};
}

// Gives `undefined` where no value is left, which core leaves out of the saved markup.
function compact( record: Attributes ): Attributes | undefined {
	const entries = Object.entries( record ).filter(
		( [ , value ] ) => value !== undefined
	);
	return entries.length ? Object.fromEntries( entries ) : undefined;
}

/**
 * Tells whether a block is itself marked. One inside a draft is hidden without being marked.
 *
 * @param attributes The block's attributes; the store gives `null` for a block that is gone.
 */
export function isDraft( attributes: Attributes | null | undefined ): boolean {
	return DRAFT_MARKS.includes( attributes?.isBlockDraft );
}

/** Reads `metadata.draftBlocks`. The result has only the fields that are set. */
export function readFields(
	attributes: Attributes | null | undefined
): DraftFields {
	const fields = asRecord( asRecord( attributes?.metadata ).draftBlocks );
	const text = ( name: string ) =>
		typeof fields[ name ] === 'string' ? fields[ name ] : undefined;

	return (
		compact( {
			id: text( 'id' ),
			replaces: text( 'replaces' ),
			base: text( 'base' ),
			original: fields.original === true || undefined,
			publishAt: fields.publishAt ?? undefined,
			unpublishAt: fields.unpublishAt ?? undefined,
			revertAt: fields.revertAt ?? undefined,
			removal: fields.removal === true || undefined,
			release: text( 'release' ) || undefined,
			endsWith: text( 'endsWith' ) || undefined,
		} ) ?? {}
	);
}

export function isStagedChange(
	attributes: Attributes | null | undefined
): boolean {
	return (
		isDraft( attributes ) && readFields( attributes ).replaces !== undefined
	);
}

export function isWaitingOriginal(
	attributes: Attributes | null | undefined
): boolean {
	return isStagedChange( attributes ) && !! readFields( attributes ).original;
}

/** Tells whether an `id` is one that a release gives to a block that it has published or hidden. */
export function isSwapId( id: string | undefined ): id is string {
	return !! id?.startsWith( 'rel-' );
}

export function isStagedRemoval(
	attributes: Attributes | null | undefined
): boolean {
	return ! isDraft( attributes ) && !! readFields( attributes ).removal;
}

/** Gives every timing field, with `undefined` for those not given, so that writing the result replaces them all. */
export function onlyTiming( fields: Timing = {} ): Timing {
	return Object.fromEntries(
		TIMING_FIELDS.map( ( name ) => [ name, fields[ name ] ] )
	);
}

/**
 * Changes some fields, keeps all other metadata, and leaves no empty object behind.
 *
 * @return An update to spread over the attributes, or to pass to `updateBlockAttributes`.
 */
export function writeFields(
	attributes: Attributes | null | undefined,
	changes: FieldChanges
): { metadata: Attributes | undefined } {
	const metadata = asRecord( attributes?.metadata );
	const draftBlocks = compact( {
		...asRecord( metadata.draftBlocks ),
		...changes,
	} );
	return { metadata: compact( { ...metadata, draftBlocks } ) };
}

/**
 * Marks a block as a draft or as live. A live block keeps no `publishAt`.
 *
 * This only computes attributes: a user's request to publish goes through `publishBlocks()`.
 *
 * @param changes Fields to change in the same update.
 */
export function writeDraft(
	attributes: Attributes | null | undefined,
	isBlockDraft: boolean,
	changes: FieldChanges = {}
): { isBlockDraft: boolean; metadata: Attributes | undefined } {
	return {
		isBlockDraft,
		...writeFields(
			attributes,
			isBlockDraft ? changes : { ...changes, publishAt: undefined }
		),
	};
}

/** Makes an `id` of 64 random bits. `crypto.randomUUID()` is missing on sites served over plain HTTP. */
export function newId(): string {
	return Array.from(
		crypto.getRandomValues( new Uint8Array( 8 ) ),
		( byte ) => byte.toString( 16 ).padStart( 2, '0' )
	).join( '' );
}
