import { getBlockType, parse, serialize } from '@wordpress/blocks';
import type { Block } from '../model/blocks';

export function toMarkup( blocks: Block | Block[] ): string {
	return serialize( blocks as Parameters< typeof serialize >[ 0 ] );
}

export function fromMarkup( markup: string ): Block[] {
	return parse( markup );
}

/** Gives the name that the editor shows for a type of block, such as "Paragraph". */
export function getBlockTitle( name: string ): string {
	return getBlockType( name )?.title ?? name;
}
