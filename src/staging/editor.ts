/**
 * The part of the block editor's store that staging uses.
 */
import { store } from '@wordpress/block-editor';
import { updateBlocks } from '../block-editor';
import type { Registry, Select } from '../block-editor';
import { withoutGuards } from '../guards/deliberate';
import { listNodes } from './links';
import type { Block, Node } from './links';
import type { Updates } from './swap';

interface Selectors {
	areInnerBlocksControlled: ( clientId: string ) => boolean;
	canInsertBlockType: ( name: string, root: string ) => boolean;
	canMoveBlock: ( clientId: string ) => boolean;
	canRemoveBlock: ( clientId: string ) => boolean;
	getBlock: ( clientId: string ) => Block | null;
	getBlockIndex: ( clientId: string ) => number;
	getBlockName: ( clientId: string ) => string | null;
	getBlockParents: ( clientId: string ) => string[];
	/** Empty at the top level. */
	getBlockRootClientId: ( clientId: string ) => string;
	getBlocks: ( root?: string ) => Block[];
	getClientIdsWithDescendants: () => string[];
}

interface Actions {
	insertBlocks: ( blocks: Block[], index: number, root: string ) => void;
	moveBlocksToPosition: (
		clientIds: string[],
		from: string,
		to: string,
		index: number
	) => void;
	replaceBlocks: ( clientId: string, blocks: Block[] ) => void;
	selectBlock: ( clientId: string ) => void;
}

export function selectTree( select: Select ): Selectors {
	return select( store ) as Selectors;
}

/**
 * Runs actions as one undo step, past the guards that keep drafts through ordinary edits.
 *
 * @param registry From `useRegistry()`.
 * @param edit     Dispatches the actions.
 */
export function editTree(
	registry: Registry,
	edit: ( actions: Actions ) => void
): void {
	registry.batch( () =>
		withoutGuards( () =>
			edit( registry.dispatch( store ) as unknown as Actions )
		)
	);
}

export function applyUpdates( registry: Registry, updates: Updates ): void {
	updates.forEach( ( update, clientId ) =>
		updateBlocks( registry, [ clientId ], () => update )
	);
}

/**
 * Tells whether a block is saved as a widget of its own.
 *
 * @param select   Reads the stores.
 * @param clientId The block.
 */
export function isWidget( select: Select, clientId: string ): boolean {
	const tree = selectTree( select );
	const root = tree.getBlockRootClientId( clientId );

	return root
		? tree.getBlockName( root ) === 'core/widget-area'
		: document.body.classList.contains( 'wp-customizer' );
}

/**
 * Finds a block among those that are saved with it. As on the server, a link never leaves its post, part or widget.
 *
 * @param select   Reads the stores.
 * @param clientId The block.
 * @return The arguments for the functions in links.ts and swap.ts; nothing if the block is gone.
 */
export function locate(
	select: Select,
	clientId: string
): [ nodes: Node[], node: Node ] | undefined {
	const tree = selectTree( select );
	const parents = tree.getBlockParents( clientId );
	const widget = [ ...parents, clientId ].find( ( id ) =>
		isWidget( select, id )
	);
	const root = parents.findLast( ( id ) =>
		tree.areInnerBlocksControlled( id )
	);
	const nodes = listNodes(
		tree
			.getBlocks( root )
			.filter( ( block ) => ! widget || block.clientId === widget )
	);
	const node = nodes.find( ( { block } ) => block.clientId === clientId );

	return node && [ nodes, node ];
}
