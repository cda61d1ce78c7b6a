import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react';

function cancel( event: SyntheticEvent ): void {
	event.preventDefault();
	event.stopPropagation();
}

/**
 * Props for an element around controls that publish or discard. A double click, or an Enter that is held down, then
 * counts once: by the second press another control may be in that place, or the same one may do something else.
 */
export const SINGLE_PRESS = {
	onClickCapture: ( event: MouseEvent ) =>
		event.detail > 1 && cancel( event ),
	onKeyDownCapture: ( event: KeyboardEvent ) =>
		event.repeat && event.key === 'Enter' && cancel( event ),
};
