import { parse, serialize } from '@wordpress/blocks';
import type { Block } from './links';

export function toMarkup( block: Block ): string {
	return serialize( block as Parameters< typeof serialize >[ 0 ] );
}

export function fromMarkup( markup: string ): Block[] {
	return parse( markup );
}
