export interface Block {
	clientId: string;
	name: string;
	attributes: Record< string, unknown >;
	innerBlocks: Block[];
}

const part = ( sign: string, value: unknown, end = '' ) =>
	String( value ?? '' ) &&
	sign + String( value ).replace( /^[0-9a-f]{16}$/, 'new' ) + end;

/**
 * Describes blocks as `name@year~year#id>replaces:text(children)`, with `*` before a draft.
 * The years are those of `publishAt` and `unpublishAt`, and a generated id reads `new`.
 */
export function outlineOf( blocks: Block[] ): string {
	return blocks
		.map( ( { name, attributes, innerBlocks } ) => {
			const { id, replaces, publishAt, unpublishAt } = Object(
				Object( attributes.metadata ).draftBlocks
			);
			return [
				attributes.isBlockDraft ? '*' : '',
				name
					.replace( 'core/', '' )
					.replace( 'paragraph', 'p' )
					.replace( 'list-item', 'li' ),
				part( '@', publishAt?.slice( 0, 4 ) ),
				part( '~', unpublishAt?.slice( 0, 4 ) ),
				part( '#', id ),
				part( '>', replaces ),
				name === 'core/html' ? '' : part( ':', attributes.content ),
				part( '(', outlineOf( innerBlocks ), ')' ),
			].join( '' );
		} )
		.join( ' ' );
}
