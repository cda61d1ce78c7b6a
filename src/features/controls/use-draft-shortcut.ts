import { useDispatch, useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import {
	store as shortcutsStore,
	useShortcut,
} from '@wordpress/keyboard-shortcuts';
import { notifyLoadFailure } from '../../editor/lazy-or-notify';
import { selectBlocks } from '../../editor/stores';
import { findTargets } from './find-targets';
import { loadControls } from './load';
import { SHORTCUT } from './shortcut-name';

/** Toggles the selected blocks. */
export function useDraftShortcut(): void {
	const registry = useRegistry();
	const { registerShortcut } = useDispatch( shortcutsStore );

	useEffect( () => {
		void registerShortcut( {
			name: SHORTCUT,
			category: 'block',
			description: __(
				'Set the selected blocks as drafts, or publish them.',
				'draft-blocks'
			),
			// Core, browsers or macOS have taken D with every shorter set of modifiers.
			keyCombination: { modifier: 'secondary', character: 'd' },
		} );
	}, [ registerShortcut ] );

	useShortcut( SHORTCUT, ( event: KeyboardEvent ) => {
		event.preventDefault();
		if ( event.repeat ) {
			return;
		}
		const { select } = registry;
		const clientIds = findTargets(
			event.target as Element,
			selectBlocks( select ).getSelectedBlockClientIds()
		);
		loadControls().then(
			( { toggleDrafts } ) => toggleDrafts( registry, clientIds ),
			notifyLoadFailure
		);
	} );
}
