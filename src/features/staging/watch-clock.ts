/**
 * Notices when a scheduled time passes while the editor is open. It looks every few seconds, which costs typing
 * nothing and, unlike one long timer, still works after the computer has slept.
 */
import { use as extendRegistry } from '@wordpress/data';
import { getConfig } from '../../editor/config';
import { onDemand } from '../../editor/on-demand';
import { selectPost, type Registry } from '../../editor/stores';
import { now } from '../../model/dates';
import { findDueBlocks } from './due-blocks';

const LOOK_EVERY_MILLISECONDS = 2000;

const withCatchUp = onDemand(
	() => import( /* webpackChunkName: "staging" */ './catch-up' )
);

/** @return A function that stops it. */
export function watchClock( registry: Registry ): () => void {
	// The server's clock is the one that counts: by a browser's that runs fast, a save would publish early.
	let since = getConfig().serverTime ?? now();
	const serverLead = since - now();

	const timer = setInterval( () => {
		const post = selectPost( registry.select );
		// Markup that is being typed in the code editor must not be rewritten.
		if ( post?.getEditorMode() === 'text' || post?.isSavingPost() ) {
			return;
		}
		// Each time is acted on once, so Undo can go back past it.
		const span = [ since, now() + serverLead - 1 ] as const;
		since = Math.max( ...span );
		if ( findDueBlocks( registry.select, ...span ).length ) {
			void withCatchUp( registry, ( { catchUp } ) =>
				catchUp( registry, ...span )
			);
		}
	}, LOOK_EVERY_MILLISECONDS );

	return () => clearInterval( timer );
}

export function registerClock(): void {
	// The only public way to get at the page's registry outside a component.
	extendRegistry( ( registry: Registry ) => {
		watchClock( registry );
		return {};
	}, {} );
}
