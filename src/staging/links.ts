/**
 * Follows `replaces` from a staged change to its live block, as includes/publishing/swap.php does.
 */
import { isDraft, readFields } from '../draft/fields';
import type { Attributes } from '../draft/fields';
import { fingerprint } from './fingerprint';

export interface Block {
	clientId: string;
	name: string;
	attributes: Attributes;
	innerBlocks: Block[];
}

/** A block and where it stands. */
export interface Node {
	block: Block;
	parent: Node | undefined;
	index: number;
}

export type LiveStatus = 'unchanged' | 'changed' | 'gone';

/**
 * Lists blocks at every depth, parents first.
 *
 * @param blocks The top-level blocks of one post, template, part, menu or widget.
 * @param parent For its own recursion.
 */
export function listNodes( blocks: readonly Block[], parent?: Node ): Node[] {
	return blocks.flatMap( ( block, index ) => {
		const node = { block, parent, index };
		return [ node, ...listNodes( block.innerBlocks, node ) ];
	} );
}

const isMarked = ( node: Node ) => isDraft( node.block.attributes );

function contains( outer: Node, inner: Node | undefined ): boolean {
	return !! inner && ( inner === outer || contains( outer, inner.parent ) );
}

function enclosingDraft( { parent }: Node ): Node | undefined {
	return ! parent || isMarked( parent ) ? parent : enclosingDraft( parent );
}

// A swap is safe when neither block holds the other, and the draft does not leave a draft that hides it.
function canReplace( draft: Node, other: Node ): boolean {
	const around = enclosingDraft( draft );

	return (
		! contains( draft, other ) &&
		! contains( other, draft ) &&
		( ! around || contains( around, other ) )
	);
}

// Where an `id` is repeated, the nearest live sibling before the draft wins.
function findOriginal( nodes: readonly Node[], draft: Node ): Node | undefined {
	const { replaces } = readFields( draft.block.attributes );
	if ( replaces === undefined || ! isMarked( draft ) ) {
		return undefined;
	}
	const named = nodes.filter(
		( node ) =>
			readFields( node.block.attributes ).id === replaces &&
			canReplace( draft, node )
	);
	const nearest = named.findLast(
		( node ) =>
			! isMarked( node ) &&
			node.parent === draft.parent &&
			node.index < draft.index
	);
	return nearest ?? named[ 0 ];
}

/**
 * Finds the live block that publishing a draft would replace, through a chain of staged changes if need be.
 *
 * @param nodes From `listNodes()`.
 * @param draft One of them.
 */
export function findLiveBlock(
	nodes: readonly Node[],
	draft: Node
): Node | undefined {
	const seen = new Set< Node >();
	let node: Node | undefined = draft;
	while ( node && isMarked( node ) && ! seen.has( node ) ) {
		seen.add( node );
		node = findOriginal( nodes, node );
	}
	return node && ! isMarked( node ) && canReplace( draft, node )
		? node
		: undefined;
}

/**
 * Tells what has become of the block that a staged change was drafted from.
 *
 * @param nodes    From `listNodes()`.
 * @param draft    Any of them.
 * @param toMarkup Serialises a block.
 * @return Nothing for a block that is not a staged change.
 */
export function getLiveStatus(
	nodes: readonly Node[],
	draft: Node,
	toMarkup: ( block: Block ) => string
): LiveStatus | undefined {
	const { replaces, base } = readFields( draft.block.attributes );
	if ( replaces === undefined || ! isMarked( draft ) ) {
		return undefined;
	}
	const original = findOriginal( nodes, draft );
	if ( ! original || ! findLiveBlock( nodes, draft ) ) {
		return 'gone';
	}
	return base === undefined ||
		fingerprint( toMarkup( original.block ) ) === base
		? 'unchanged'
		: 'changed';
}
