/**
 * The rules for the post's own fields. Their twins are in includes/checklist/built-in.php.
 */
import { hasText } from './html-facts';

/** Reads a field by the name that it has in the REST API. */
type ReadField = ( name: string ) => unknown;

type Rule = ( read: ReadField, placeholderCategory: number ) => boolean;

const textIn =
	( name: string ): Rule =>
	( read ) =>
		hasText( String( read( name ) ?? '' ) );

/** Each tells whether its field is filled in. */
export const FIELD_RULES: Record< string, Rule > = {
	'draft-blocks/title': textIn( 'title' ),
	'draft-blocks/excerpt': textIn( 'excerpt' ),
	'draft-blocks/featured-image': ( read ) =>
		Number( read( 'featured_media' ) ) > 0,
	'draft-blocks/category': ( read, placeholder ) =>
		// A new post has no category yet, but gets the default one when it is first saved.
		( ! placeholder &&
			read( 'type' ) === 'post' &&
			read( 'status' ) === 'auto-draft' ) ||
		[ read( 'categories' ) ?? [] ]
			.flat()
			.some( ( id ) => id !== placeholder ),
};
