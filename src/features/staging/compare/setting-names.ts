/**
 * Gives block attributes the names that the editor's controls have.
 */
import { __, _x } from '@wordpress/i18n';

/** Turns `minHeightUnit` or `accent-1` into "Min height unit" or "Accent 1". */
export function humanize( key: string ): string {
	const words = key
		.replace( /([a-z\d])([A-Z])/g, '$1 $2' )
		.replace( /[-_.]+/g, ' ' )
		.trim()
		.toLowerCase();
	return words.charAt( 0 ).toUpperCase() + words.slice( 1 );
}

/** Core stores many settings in one attribute for a preset and in another for a custom value. Both get one name. */
export function getSettingNames(): Map< string, string > {
	const names: [ name: string, ...paths: string[] ][] = [
		[ __( 'Text color', 'draft-blocks' ), 'textColor', 'style.color.text' ],
		[
			__( 'Background color', 'draft-blocks' ),
			'backgroundColor',
			'style.color.background',
		],
		[
			__( 'Link color', 'draft-blocks' ),
			'style.elements.link.color.text',
		],
		[
			__( 'Overlay color', 'draft-blocks' ),
			'overlayColor',
			'customOverlayColor',
		],
		[ __( 'Overlay opacity', 'draft-blocks' ), 'dimRatio' ],
		[
			__( 'Gradient', 'draft-blocks' ),
			'gradient',
			'customGradient',
			'style.color.gradient',
		],
		[ __( 'Duotone', 'draft-blocks' ), 'style.color.duotone' ],
		[
			__( 'Background image', 'draft-blocks' ),
			'style.background.backgroundImage.url',
		],
		[
			__( 'Font size', 'draft-blocks' ),
			'fontSize',
			'style.typography.fontSize',
		],
		[ __( 'Font', 'draft-blocks' ), 'fontFamily' ],
		[
			__( 'Text alignment', 'draft-blocks' ),
			'textAlign',
			'style.typography.textAlign',
		],
		[ __( 'Typography', 'draft-blocks' ), 'style.typography' ],
		[ __( 'Alignment', 'draft-blocks' ), 'align' ],
		[ __( 'Vertical alignment', 'draft-blocks' ), 'verticalAlignment' ],
		[ __( 'Content position', 'draft-blocks' ), 'contentPosition' ],
		[ __( 'Focal point', 'draft-blocks' ), 'focalPoint' ],
		[ __( 'Layout', 'draft-blocks' ), 'layout', 'style.layout' ],
		[ __( 'Padding', 'draft-blocks' ), 'style.spacing.padding' ],
		[ __( 'Margin', 'draft-blocks' ), 'style.spacing.margin' ],
		[ __( 'Block spacing', 'draft-blocks' ), 'style.spacing.blockGap' ],
		[ __( 'Border', 'draft-blocks' ), 'style.border' ],
		[
			__( 'Border color', 'draft-blocks' ),
			'borderColor',
			'style.border.color',
		],
		[ __( 'Shadow', 'draft-blocks' ), 'style.shadow' ],
		[ __( 'Width', 'draft-blocks' ), 'width', 'style.dimensions.width' ],
		[ __( 'Height', 'draft-blocks' ), 'height', 'style.dimensions.height' ],
		[
			__( 'Minimum height', 'draft-blocks' ),
			'minHeight',
			'minHeightUnit',
			'style.dimensions.minHeight',
		],
		[
			__( 'Aspect ratio', 'draft-blocks' ),
			'aspectRatio',
			'style.dimensions.aspectRatio',
		],
		[ __( 'Resolution', 'draft-blocks' ), 'sizeSlug' ],
		[ __( 'Columns', 'draft-blocks' ), 'columns' ],
		[ __( 'Heading level', 'draft-blocks' ), 'level' ],
		[ __( 'Alternative text', 'draft-blocks' ), 'alt', 'mediaAlt' ],
		[ _x( 'Label', 'of a menu link', 'draft-blocks' ), 'label' ],
		[ __( 'Link', 'draft-blocks' ), 'url', 'href' ],
		[
			__( 'Open in new tab', 'draft-blocks' ),
			'linkTarget',
			'opensInNewTab',
		],
		[ __( 'Link relation', 'draft-blocks' ), 'rel' ],
		[ __( 'HTML anchor', 'draft-blocks' ), 'anchor' ],
		[ __( 'Style and CSS classes', 'draft-blocks' ), 'className' ],
		[ __( 'Block name', 'draft-blocks' ), 'metadata.name' ],
		[ __( 'Lock', 'draft-blocks' ), 'lock', 'templateLock' ],
	];

	return new Map(
		names.flatMap( ( [ name, ...paths ] ) =>
			paths.map( ( path ) => [ path, name ] as const )
		)
	);
}

/** Names the formats of rich text by their elements. */
export function getFormatName( element: string ): string | undefined {
	const names: Record< string, string > = {
		strong: __( 'Bold', 'draft-blocks' ),
		em: __( 'Italic', 'draft-blocks' ),
		s: __( 'Strikethrough', 'draft-blocks' ),
		mark: __( 'Highlight', 'draft-blocks' ),
		code: __( 'Inline code', 'draft-blocks' ),
		sub: __( 'Subscript', 'draft-blocks' ),
		sup: __( 'Superscript', 'draft-blocks' ),
	};
	return names[ element ];
}
