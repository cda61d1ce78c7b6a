/* eslint-disable no-bitwise -- FNV-1a is defined on bits. */

/** Sums up a text in eight hex digits. */
export function hash( text: string ): string {
	let sum = 0x811c9dc5;
	for ( const byte of new TextEncoder().encode( text ) ) {
		sum = Math.imul( sum ^ byte, 0x01000193 );
	}
	return ( sum >>> 0 ).toString( 16 ).padStart( 8, '0' );
}
