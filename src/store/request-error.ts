import { __ } from '@wordpress/i18n';

export interface RequestError {
	code: string;
	message: string;
}

/** Narrows what `apiFetch` rejected with: a REST error, a network failure, or whatever a middleware threw. */
export function toRequestError( error: unknown ): RequestError {
	const { code, message }: Record< string, unknown > = Object( error );

	return {
		code: typeof code === 'string' ? code : 'unknown_error',
		message:
			typeof message === 'string' && message
				? message
				: __( 'The request failed.', 'draft-blocks' ),
	};
}
