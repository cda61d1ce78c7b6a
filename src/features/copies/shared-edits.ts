/**
 * Some of core's blocks hold no text of their own. Editing one edits the site, the post, a menu or a template part.
 */
import { select } from '@wordpress/data';
import { selectPost } from '../../editor/stores';
import type { Block } from '../../model/blocks';

type RecordKey = [ kind: string, name: unknown, id?: unknown ];

interface CoreSelectors {
	getEntityRecordNonTransientEdits: ( ...key: RecordKey ) => object;
}

const SITE_FIELDS: Record< string, string > = {
	'core/site-logo': 'site_logo',
	'core/site-tagline': 'description',
	'core/site-title': 'title',
};

const POST_FIELDS: Record< string, string > = {
	'core/post-excerpt': 'excerpt',
	'core/post-featured-image': 'featured_media',
	'core/post-title': 'title',
};

function isEdited( field: string | undefined, ...key: RecordKey ): boolean {
	const core = select( 'core' ) as unknown as CoreSelectors;
	return !! field && field in core.getEntityRecordNonTransientEdits( ...key );
}

export function hasSharedEdits( { name, attributes }: Block ): boolean {
	if ( name === 'core/navigation' ) {
		return isEdited(
			'content',
			'postType',
			'wp_navigation',
			attributes.ref
		);
	}
	if ( name === 'core/template-part' ) {
		const id = `${ attributes.theme }//${ attributes.slug }`;
		return isEdited( 'content', 'postType', 'wp_template_part', id );
	}
	const post = selectPost( select );
	return (
		isEdited( SITE_FIELDS[ name ], 'root', 'site' ) ||
		isEdited(
			POST_FIELDS[ name ],
			'postType',
			post?.getCurrentPostType(),
			post?.getCurrentPostId()
		)
	);
}
