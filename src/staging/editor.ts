/**
 * Finds and changes blocks in the block editor's store.
 */
import { store } from '@wordpress/block-editor';
import { updateBlocks } from '../block-editor';
import type { Registry, Select } from '../block-editor';
import { withoutGuards } from '../guards/deliberate';
import { listNodes } from './links';
import type { Block, Node } from './links';
import type { Updates } from './swap';
import { selectTree } from './tree';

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
