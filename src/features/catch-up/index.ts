/**
 * Keeps an open editor in step with schedules, releases and the overview. The code for that is fetched on first need.
 */
import apiFetch, { type APIFetchMiddleware } from '@wordpress/api-fetch';
import { use as extendRegistry } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { getConfig } from '../../editor/config';
import type { Registry } from '../../editor/stores';
import { isDraft, type Attributes } from '../../model/fields';
import { hasReleases } from '../draft/release-name';
import { LOOK_EVERY_MILLISECONDS, NAMESPACE, tellCancelled } from './shared';

declare module '../../editor/config' {
	interface EditorConfig {
		/** Whether any release of the site had values when the editor loaded. */
		hasValues: boolean;
	}
}

function watch( registry: Registry ): void {
	let hasDrafts = false;

	function load(): void {
		import( /* webpackChunkName: "catch-up" */ './watch' ).then(
			( { startWatching } ) => startWatching( registry ),
			// Nobody has asked for this, and the timer tries again.
			() => {}
		);
	}

	// What has a date or a release may be out of date as it is shown. A plain draft only changes from another screen.
	function noteBlock( attributes: Attributes ): Attributes {
		const hasFields = !! Object( attributes.metadata ).draftBlocks;
		hasDrafts ||= hasFields || isDraft( attributes );
		if ( hasFields ) {
			load();
		}
		return attributes;
	}

	const noteSave: APIFetchMiddleware = async ( options, next ) => {
		const answer = await next( options );
		// The answer to a save has this field whenever the content has entries.
		const notice = Object( answer ).draftBlocksRestored;
		if ( notice !== undefined ) {
			tellCancelled( registry, notice );
			load();
		}
		return answer;
	};

	const loadIfNeeded = () => ( hasDrafts || hasReleases() ) && load();

	addFilter( 'blocks.getBlockAttributes', NAMESPACE, noteBlock );
	apiFetch.use( noteSave );
	setInterval( loadIfNeeded, LOOK_EVERY_MILLISECONDS );
	document.addEventListener( 'visibilitychange', loadIfNeeded );
	// No block tells of a staged value.
	if ( getConfig().hasValues ) {
		load();
	}
}

export function registerCatchUp(): void {
	// The only public way to get at the page's registry outside a component.
	extendRegistry( ( registry: Registry ) => {
		watch( registry );
		return {};
	}, {} );
}
