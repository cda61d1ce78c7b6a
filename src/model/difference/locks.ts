/**
 * Says which live blocks a release may not replace. The server holds a release that would, by the same rules.
 */
import type { WrittenBlock } from './markup';

export type TemplateLock = string | false;

/** These set the lock in their scripts. */
const FIXED_LOCKS: Record< string, TemplateLock > = {
	'core/accordion-item': 'all',
	'core/tabs': 'all',
	'core/list': false,
	'core/social-links': false,
	'core/tab-panels': false,
};

/** Under a content-only lock, the editor still adds and removes paragraphs, and the blocks inside these. */
const CONTENT_LISTS = /^core\/(buttons|gallery|list|list-item|social-links)$/;

/** Gives the lock on a block's children. */
export function lockInside(
	{ name, attributes }: WrittenBlock,
	around: TemplateLock
): TemplateLock {
	const own = FIXED_LOCKS[ name ] ?? attributes.templateLock ?? around;
	if ( around === 'contentOnly' ) {
		return around;
	}
	return ( typeof own === 'string' && own ) || false;
}

export function isEditLocked( { attributes }: WrittenBlock ): boolean {
	return !! Object( attributes.lock ).edit;
}

/** @param lock The lock on the children of `parent`. */
export function isRemovalLocked(
	{ name, attributes }: WrittenBlock,
	parent: WrittenBlock,
	lock: TemplateLock
): boolean {
	const isContent =
		name === 'core/paragraph' || CONTENT_LISTS.test( parent.name );

	return !! (
		Object( attributes.lock ).remove ??
		( lock === 'contentOnly' ? ! isContent : lock )
	);
}
