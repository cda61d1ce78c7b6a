import { debounce } from '@wordpress/compose';
import { useRegistry } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import type { Registry } from './stores';

const PAUSE = 500;

/**
 * Reads something that takes a walk through the blocks: at once, and again after each pause in editing.
 *
 * @param read Must keep its identity between renders.
 */
export function useSettled< Value >( read: ( registry: Registry ) => Value ) {
	const registry = useRegistry();
	const [ value, setValue ] = useState( () => read( registry ) );

	useEffect( () => {
		const refresh = debounce( () => setValue( read( registry ) ), PAUSE );
		const unsubscribe = registry.subscribe( refresh );
		return () => {
			unsubscribe();
			refresh.cancel();
		};
	}, [ registry, read ] );

	return value;
}
