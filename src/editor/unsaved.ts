/**
 * Reads and clears what core counts as unsaved, for the post and for the parts and menus that are edited with it.
 */
import type { Registry } from './stores';

interface Entity {
	kind: string;
	name: string;
	key: number | string;
}

type Address = [ kind: string, name: string, key: number | string ];

interface EntitySelectors {
	// The only list of them that core has. Its own Save button uses it.
	__experimentalGetDirtyEntityRecords: () => Entity[];
	getRawEntityRecord: ( ...address: Address ) => { content?: unknown };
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
