/**
 * What has been copied from inside drafts, for the browser's other pages. Core's ways to copy have no hook, and put a
 * block on the clipboard without the draft around it. Only hashes are stored, as they outlast a login.
 *
 * Limit: such a block is recognised only on the same site and in the same browser.
 */
import { hash } from '../../model/hash';

const STORAGE_KEY = 'draft-blocks/copied';
const MOST_REMEMBERED = 500;

function read(): string[] {
	try {
		return localStorage.getItem( STORAGE_KEY )?.split( ' ' ) ?? [];
	} catch {
		// The browser allows no storage.
		return [];
	}
}

export function wasCopiedFromDraft( key: string ): boolean {
	return read().includes( hash( key ) );
}

/** @param keys What the blocks are known by, and whether each is in a draft. */
export function noteCopied(
	keys: [ key: string, isDrafted: boolean ][]
): void {
	const hashes = new Set( read() );
	for ( const [ key, isDrafted ] of keys ) {
		hashes.delete( hash( key ) );
		if ( isDrafted ) {
			hashes.add( hash( key ) );
		}
	}
	try {
		localStorage.setItem(
			STORAGE_KEY,
			[ ...hashes ].slice( -MOST_REMEMBERED ).join( ' ' )
		);
	} catch {
		// The page that holds the draft still recognises it.
	}
}
