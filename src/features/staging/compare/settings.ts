/**
 * Puts a block's attributes into words, such as "Background color: Accent 1".
 */
import { getBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import type { Block } from '../../../model/blocks';
import { getSettingNames, humanize } from './setting-names';

/** The theme's colors, gradients and font sizes. */
export type Presets = readonly { slug: string; name?: string }[];

export const IMAGE_FILE = /\.(avif|gif|jpe?g|png|svg|webp)([?#]|$)/i;

// What the editor sets by itself along with an image or a link, and the fields that the block's status stands for.
const UNSPOKEN =
	/^(id|kind|type|media(Id|Link|Type)|backgroundType|linkDestination|isDark|isUserOverlayColor|isBlockDraft|metadata\.(draftBlocks|noteId)|style\.background\.backgroundImage\.(id|source|title))(\.|$)/;

const PRESET_ATTRIBUTE = /^(\w+Color|gradient|fontSize|fontFamily)$/;

function listLeaves( value: unknown, path: string[] ): [ string[], unknown ][] {
	return value && typeof value === 'object'
		? Object.entries( value ).flatMap( ( [ key, inner ] ) =>
				listLeaves( inner, [ ...path, key ] )
			)
		: [ [ path, value ] ];
}

function describeValue( path: string, value: unknown, presets: Presets ) {
	if ( typeof value === 'boolean' || value === '_blank' ) {
		return value ? __( 'On', 'draft-blocks' ) : __( 'Off', 'draft-blocks' );
	}
	const text = String( value );
	const [ , kind, slug ] = /^var:preset\|([^|]+)\|(.+)$/.exec( text ) ?? [];
	if (
		slug ||
		( PRESET_ATTRIBUTE.test( path ) && /^[\w-]+$/.test( text ) )
	) {
		const wanted = slug ?? text;
		return (
			presets.find( ( preset ) => preset.slug === wanted )?.name ??
			humanize(
				/^\d+$/.test( wanted ) ? `${ kind } ${ wanted }` : wanted
			)
		);
	}
	return path === 'className'
		? text.replace( /is-style-(\S+)/, ( _, style ) => humanize( style ) )
		: text;
}

/**
 * Lists a block's settings by their names. An attribute that we do not know is named after its key.
 *
 * @param shown Addresses that are already listed as links or images.
 */
export function readSettings(
	{ name, attributes }: Block,
	shown: string[],
	presets: Presets
): Map< string, string > {
	const schema: Record< string, { source?: string; default?: unknown } > =
		Object( getBlockType( name )?.attributes );
	const names = getSettingNames();
	// A block from a pattern lacks the defaults that its copy gets from being read.
	const leaves = Object.entries( { ...schema, ...attributes } )
		// An attribute with any other source is the block's text.
		.filter( ( [ key ] ) =>
			[ undefined, 'attribute' ].includes( schema[ key ]?.source )
		)
		.flatMap( ( [ key ] ) =>
			listLeaves( attributes[ key ] ?? schema[ key ]?.default, [ key ] )
		)
		.sort( ( [ a ], [ b ] ) => ( `${ a }` < `${ b }` ? -1 : 1 ) );
	const settings = new Map< string, string >();

	for ( const [ keys, value ] of leaves ) {
		const path = keys.join( '.' );
		const text = String( value ?? '' );
		if ( ! text || UNSPOKEN.test( path ) || shown.includes( text ) ) {
			continue;
		}
		// The longest start of the path that has a name. The rest is said with the value: "Padding", "Top: 2rem".
		let length = keys.length;
		while ( length && ! names.has( keys.slice( 0, length ).join( '.' ) ) ) {
			length--;
		}
		const label =
			path === 'url' && IMAGE_FILE.test( text )
				? __( 'Background image', 'draft-blocks' )
				: ( names.get( keys.slice( 0, length ).join( '.' ) ) ??
					humanize( path.replace( /^(style|metadata)\./, '' ) ) );
		const rest = length ? humanize( keys.slice( length ).join( ' ' ) ) : '';
		const line = `${ rest && `${ rest }: ` }${ describeValue( path, value, presets ) }`;
		const earlier = settings.get( label );
		const joint = path === 'minHeightUnit' ? '' : '\n';

		settings.set( label, earlier ? earlier + joint + line : line );
	}
	return settings;
}
