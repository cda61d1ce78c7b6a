/**
 * Puts the result of a dry run into words.
 */
import { _n, sprintf } from '@wordpress/i18n';
import type { Changes, RunAction } from './types';

const appear = ( count: number ) =>
	/* translators: %d: a number of blocks. */
	_n( '%d block appears.', '%d blocks appear.', count, 'draft-blocks' );

const areHidden = ( count: number ) =>
	/* translators: %d: a number of blocks. */
	_n( '%d block is hidden.', '%d blocks are hidden.', count, 'draft-blocks' );

const areReplaced = ( count: number ) =>
	/* translators: %d: a number of blocks. */
	_n(
		'%d block is replaced by its staged change.',
		'%d blocks are replaced by their staged changes.',
		count,
		'draft-blocks'
	);

const arePublished = ( count: number ) =>
	/* translators: %d: a number of posts and pages. */
	_n(
		'%d whole post or page is published.',
		'%d whole posts or pages are published.',
		count,
		'draft-blocks'
	);

const areDraftsAgain = ( count: number ) =>
	/* translators: %d: a number of blocks. */
	_n(
		'%d block becomes a draft again.',
		'%d blocks become drafts again.',
		count,
		'draft-blocks'
	);

const originalsReturn = ( count: number ) =>
	/* translators: %d: a number of blocks. */
	_n(
		'%d original comes back.',
		'%d originals come back.',
		count,
		'draft-blocks'
	);

const reappear = ( count: number ) =>
	/* translators: %d: a number of blocks. */
	_n(
		'%d hidden block is shown again.',
		'%d hidden blocks are shown again.',
		count,
		'draft-blocks'
	);

const areUnpublished = ( count: number ) =>
	/* translators: %d: a number of posts and pages. */
	_n(
		'%d whole post or page returns to draft.',
		'%d whole posts or pages return to draft.',
		count,
		'draft-blocks'
	);

const valuesChange = ( count: number ) =>
	/* translators: %d: a number of values. */
	_n(
		'%d value, such as a title or a color, changes.',
		'%d values, such as titles or colors, change.',
		count,
		'draft-blocks'
	);

const FORMATS = {
	publish: [ areReplaced, appear, areHidden, arePublished, valuesChange ],
	revert: [
		originalsReturn,
		areDraftsAgain,
		reappear,
		areUnpublished,
		valuesChange,
	],
};

/** Gives a sentence for each kind of change that there is. */
export function describeChanges(
	action: RunAction,
	{ replace, add, remove, posts, values }: Changes
): string[] {
	return FORMATS[ action ].flatMap( ( format, index ) => {
		const count = [ replace, add, remove, posts, values ][ index ];
		const text = format( count ?? 0 ) as '%d';
		return count ? sprintf( text, count ) : [];
	} );
}
