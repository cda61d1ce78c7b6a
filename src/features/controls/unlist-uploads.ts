/**
 * Has the server unlist a file or a menu from the moment that it is made for a draft. See includes/rendering/unlisted.php.
 * It goes by the selected block, so it is fetched with that block's controls.
 *
 * Patches core: wraps `init()` of the media library's uploader, which does not use the REST API.
 */
import apiFetch from '@wordpress/api-fetch';
import { select } from '@wordpress/data';
import { selectBlocks } from '../../editor/stores';
import { getDraftParent, isDraftBlock } from '../draft/selectors';

const FLAG = 'draft-blocks-unlisted';

/** What is used of the media library's uploader. */
interface Uploader {
	init: ( this: Uploader ) => void;
	param: ( name: string, value: string ) => void;
	uploader: { bind: ( event: string, listener: () => void ) => void };
}

function isInDraft(): boolean {
	const [ id = '' ] = selectBlocks( select ).getSelectedBlockClientIds();
	return isDraftBlock( select, id ) || !! getDraftParent( select, id );
}

export function unlistUploads(): void {
	apiFetch.use( ( options, next ) => {
		const { method, path = '' } = options;
		const creates =
			method === 'POST' &&
			/^\/wp\/v2\/(media(\/\d+\/edit)?|navigation)(\?|$)/.test( path );
		const flagged = `${ path }${ path.includes( '?' ) ? '&' : '?' }${ FLAG }=1`;

		return next(
			creates && isInDraft() ? { ...options, path: flagged } : options
		);
	} );

	// The media library uploads without the REST API.
	const prototype: Uploader = Object(
		Object( window ).wp?.Uploader?.prototype
	);
	const { init } = prototype;
	prototype.init = function () {
		init.call( this );
		this.uploader.bind( 'BeforeUpload', () =>
			this.param( FLAG, isInDraft() ? '1' : '' )
		);
	};
}
