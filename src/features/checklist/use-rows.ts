import { debounce } from '@wordpress/compose';
import { select, subscribe } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { getRows, type Row } from './rows';

// Short enough to look instant, and long enough to fall between bursts of typing.
const PAUSE = 150;

/** Follows the editor. `useSelect` would run every check while a key is being handled; this runs them afterwards. */
export function useRows(): Row[] {
	const [ rows, setRows ] = useState( () => getRows( select ) );

	useEffect( () => {
		const refresh = () => {
			const next = getRows( select );
			const summary = ( list: Row[] ) =>
				JSON.stringify( list, ( key, value ) =>
					key === 'render' ? undefined : value
				);
			setRows( ( last ) =>
				summary( last ) === summary( next ) ? last : next
			);
		};
		// Once `maxWait` is over, `debounce()` calls back at once, and that may be while a key is being handled.
		let timer: number | undefined;
		const update = debounce(
			() => {
				window.clearTimeout( timer );
				timer = window.setTimeout( refresh );
			},
			PAUSE,
			{ maxWait: 2000 }
		);
		update();
		const stop = subscribe( update );

		return () => {
			stop();
			update.cancel();
			window.clearTimeout( timer );
		};
	}, [] );

	return rows;
}
