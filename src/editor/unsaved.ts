/**
 * Reads and clears what core counts as unsaved, for the post and for the parts and menus that are edited with it.
 *
 * Patches core: calls `__experimentalGetDirtyEntityRecords()`, core's only list of what is unsaved.
 */
import type { Block } from '../model/blocks';
import { toMarkup } from './markup';
import type { Registry } from './stores';

interface Entity {
	kind: string;
	name: string;
	key: number | string;
}

export type Address = [ kind: string, name: string, key: number | string ];

export interface SavedRecord {
	content?: unknown;
	status?: string;
	meta?: { footnotes?: string };
}

interface EntitySelectors {
	// The only list of them that core has. Its own Save button uses it.
	__experimentalGetDirtyEntityRecords: () => Entity[];
	getRawEntityRecord: ( ...address: Address ) => SavedRecord | undefined;
	getEditedEntityRecord: ( ...address: Address ) => { blocks?: Block[] };
}

interface EntityActions {
	editEntityRecord: (
		...args: [ ...Address, edits: object, options: object ]
	) => unknown;
}

function selectEntities( registry: Registry ): EntitySelectors | undefined {
	return registry.select( 'core' ) as unknown as EntitySelectors | undefined;
}

export function findUnsaved( registry: Registry ): Entity[] {
	return (
		selectEntities( registry )?.__experimentalGetDirtyEntityRecords() ?? []
	);
}

/** Finds what was last saved of the post, template, part or menu that has these blocks, if it has unsaved edits. */
export function findSavedRecord(
	registry: Registry,
	blocks: Block[]
): SavedRecord | undefined {
	const entities = selectEntities( registry );
	const markup = toMarkup( blocks );
	// Core gives the blocks of a part or a menu other client IDs in the canvas, so only their markup tells.
	const found = findUnsaved( registry ).find(
		( { kind, name, key } ) =>
			toMarkup(
				entities?.getEditedEntityRecord( kind, name, key ).blocks ?? []
			) === markup
	);
	return (
		found &&
		entities?.getRawEntityRecord( found.kind, found.name, found.key )
	);
}

/**
 * Stops counting the blocks of some entities as unsaved. They stay in the editor as they are, and so does the undo
 * history. The next edit makes them unsaved again, and saving then sends all of them.
 */
export function countAsSaved( registry: Registry, entities: Entity[] ): void {
	for ( const { kind, name, key } of entities ) {
		const { content } =
			selectEntities( registry )?.getRawEntityRecord( kind, name, key ) ??
			{};
		if ( typeof content === 'string' ) {
			(
				registry.dispatch( 'core' ) as unknown as EntityActions
			 ).editEntityRecord(
				kind,
				name,
				key,
				{ content },
				{ undoIgnore: true }
			);
		}
	}
}
