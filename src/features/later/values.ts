/**
 * Names the edits that are not to blocks: titles, settings, styles and the like. A release cannot hold them.
 */
import { __ } from '@wordpress/i18n';
import type { Changes, Row } from './changes';
import type { Item } from './items';

/** These go with the blocks, or are only the editor's state. */
const NOT_VALUES = [ 'blocks', 'content', 'selection', 'meta', 'footnotes' ];

function getLabels(): Record< string, string > {
	return {
		title: __( 'Title', 'draft-blocks' ),
		description: __( 'Tagline or description', 'draft-blocks' ),
		excerpt: __( 'Excerpt', 'draft-blocks' ),
		slug: __( 'Slug', 'draft-blocks' ),
		status: __( 'Status', 'draft-blocks' ),
		date: __( 'Date', 'draft-blocks' ),
		author: __( 'Author', 'draft-blocks' ),
		parent: __( 'Parent', 'draft-blocks' ),
		template: __( 'Template', 'draft-blocks' ),
		featured_media: __( 'Featured image', 'draft-blocks' ),
		categories: __( 'Categories', 'draft-blocks' ),
		tags: __( 'Tags', 'draft-blocks' ),
		comment_status: __( 'Discussion', 'draft-blocks' ),
		site_logo: __( 'Site logo', 'draft-blocks' ),
		site_icon: __( 'Site icon', 'draft-blocks' ),
		styles: __( 'Styles', 'draft-blocks' ),
		settings: __( 'Style settings', 'draft-blocks' ),
	};
}

const asText = ( value: unknown ) =>
	typeof value === 'string' ? value : undefined;

export function readValues( { saved, edits }: Item ): Changes {
	const labels = getLabels();
	const obstacle = __(
		'Only blocks can be saved for later.',
		'draft-blocks'
	);
	const compare = ( now: object = {}, edited: object = {} ): Row[] =>
		Object.entries( edited ).flatMap( ( [ name, value ] ) => {
			const old: unknown = Reflect.get( now, name );
			const isSame = JSON.stringify( old ) === JSON.stringify( value );

			return isSame || NOT_VALUES.includes( name )
				? []
				: {
						label: labels[ name ] ?? name,
						before: asText( old ),
						after: asText( value ),
						obstacle,
					};
		} );

	return {
		rows: [
			...compare( saved, edits ),
			...compare( saved.meta, edits.meta ),
		],
	};
}
