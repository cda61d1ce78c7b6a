/**
 * A typed view of core's entities. It names the store, so that no editor has to load its package.
 */
import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import { getRoute, readItem, readThemeStyles } from '../../editor/items';
import type { Registry } from '../../editor/stores';
import type { Address } from '../../editor/unsaved';
import type { Block } from '../../model/blocks';
import { rebaseEdits } from '../../model/values';

interface Values {
	id?: number | string;
	/** A template's or a part's post. Zero while it is only a file of the theme. */
	wp_id?: number;
	status?: string;
	modified?: string;
	/** While blocks are being edited, core keeps a function here. */
	content?: unknown;
	blocks?: Block[];
	meta?: { footnotes?: string };
	/** A widget's settings. */
	instance?: { raw?: { content?: string } };
}

interface Selectors {
	getEditedEntityRecord: ( ...address: Address ) => Values;
	getRawEntityRecord: ( ...address: Address ) => Values | undefined;
	isSavingEntityRecord: ( ...address: Address ) => boolean;
}

interface Actions {
	editEntityRecord: (
		...args: [
			...Address,
			edits: Values,
			options?: { undoIgnore: boolean },
		]
	) => void;
	receiveEntityRecords: ( kind: string, name: string, item: Values ) => void;
}

export const selectCore = ( registry: Registry ) =>
	registry.select( 'core' ) as unknown as Selectors;

export const dispatchCore = ( registry: Registry ) =>
	registry.dispatch( 'core' ) as unknown as Actions;

/** Gives what the editor takes to be stored of a post or a widget, as one string that changes with each save. */
export function readSaved( registry: Registry, address: Address ): string {
	const { modified, content, instance } =
		selectCore( registry ).getRawEntityRecord( ...address ) ?? {};

	return [ modified, content, instance?.raw?.content ].join();
}

/**
 * Fetches what is stored, and keeps the edits. Invalidating the record would make core unmount the canvas.
 *
 * @param fields The only fields to fetch.
 * @return False if a save got in between. Its answer is newer.
 */
export async function refetch(
	registry: Registry,
	address: Address,
	fields?: string[]
): Promise< boolean > {
	const [ kind, name ] = address;
	const before = readSaved( registry, address );
	const record = await apiFetch< Values >( {
		path: addQueryArgs( getRoute( address ), {
			context: 'edit',
			_fields: fields && [ 'id', ...fields ].join(),
		} ),
	} );
	if (
		selectCore( registry ).isSavingEntityRecord( ...address ) ||
		before !== readSaved( registry, address )
	) {
		return false;
	}
	const { saved, edits } = readItem( address );
	const actions = dispatchCore( registry );
	actions.receiveEntityRecords( kind, name, record );
	const rebased = rebaseEdits(
		saved,
		edits,
		{ ...record },
		readThemeStyles()
	);
	if ( Object.keys( rebased ).length ) {
		actions.editEntityRecord( ...address, rebased, { undoIgnore: true } );
	}
	return true;
}
