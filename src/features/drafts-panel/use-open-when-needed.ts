import { debounce } from '@wordpress/compose';
import { useRegistry, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { store } from '../../store/handle';
import { findListed } from './listed';

const PAUSE = 500;

/**
 * Opens the panel once a document has something to list. After that it is the user's to close, and it stays open when
 * the list empties, because the focus may be in it.
 *
 * @param panel The panel's name, as core joins it with the plugin's.
 */
export function useOpenWhenNeeded( panel: string ): void {
	const registry = useRegistry();
	const postId = useSelect(
		( select ) => select( editorStore ).getCurrentPostId(),
		[]
	);

	useEffect( () => {
		const isOpen = () =>
			registry.select( editorStore ).isEditorPanelOpened( panel );
		// Core remembers an open panel, which would then be open and empty in every other document.
		let isLeftOpen = isOpen();

		const check = debounce( () => {
			const isNeeded =
				findListed( registry.select ).length > 0 ||
				registry
					.select( store )
					.getValues()
					.some( ( { source } ) => source === `post-${ postId }` );
			if ( isNeeded ? ! isOpen() : isLeftOpen && isOpen() ) {
				void registry
					.dispatch( editorStore )
					.toggleEditorPanelOpened( panel );
			}
			isLeftOpen = false;
			if ( isNeeded ) {
				stop();
			}
		}, PAUSE );
		const unsubscribe = registry.subscribe( check );
		function stop() {
			unsubscribe();
			check.cancel();
		}

		check();
		return stop;
	}, [ registry, postId, panel ] );
}
