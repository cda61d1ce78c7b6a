/**
 * Puts the guards in front of the block editor's public actions.
 *
 * The store has no hook that runs before a change, and mending one afterwards would be a second undo step and a
 * listener on every keystroke. Core's own composite actions look these up by name, so they are guarded as well.
 *
 * Patches core: replaces the store's bound actions, and those in `storeConfig`.
 */
import { storeConfig } from '@wordpress/block-editor';
import { use as extendRegistry } from '@wordpress/data';
import type { BlockActions, BlockSelectors } from '../../editor/stores';
import { areGuardsOff } from '../../editor/without-guards';
import type { Editor } from './editor';
import { guardInsert, guardInsertOne, guardRemove } from './insert';
import { guardMerge } from './merge';
import { guardMove } from './move';
import { guardReplace, guardReplaceInner } from './replace';
import { guardUpdate } from './update';

const STORE = 'core/block-editor';

interface Registry {
	select: ( store: string ) => unknown;
	dispatch: ( store: string ) => unknown;
	batch: Editor[ 'batch' ];
}

type Action = ( ...args: unknown[] ) => unknown;
type Name = keyof typeof GUARDS;

// The singular actions do not call the plural ones by name, so each needs its own entry.
const GUARDS = {
	replaceBlocks: guardReplace,
	replaceBlock: guardReplace,
	replaceInnerBlocks: guardReplaceInner,
	insertBlocks: guardInsert,
	insertBlock: guardInsertOne,
	moveBlocksToPosition: guardMove,
	moveBlockToPosition: guardMove,
	removeBlocks: guardRemove,
	removeBlock: guardRemove,
	mergeBlocks: guardMerge,
	updateBlockAttributes: guardUpdate,
	// A step among siblings changes no block's state. These two are here for `replaceGuards()`.
	moveBlocksUp: ( { core }: Editor ) => core.moveBlocksUp,
	moveBlocksDown: ( { core }: Editor ) => core.moveBlocksDown,
};

let adaptEditor = ( editor: Editor ) => editor;

/**
 * Lets code that is fetched later take part in the guards.
 *
 * @param adapt  Changes what every guard is given to work with.
 * @param guards These take the place of the present ones.
 */
export function replaceGuards(
	adapt: typeof adaptEditor,
	guards: Partial< typeof GUARDS >
): void {
	adaptEditor = adapt;
	Object.assign( GUARDS, guards );
}

function run(
	name: Name,
	args: unknown[],
	registry: Registry,
	core: BlockActions
) {
	const select = registry.select( STORE ) as BlockSelectors;
	const action = areGuardsOff()
		? core[ name ]
		: GUARDS[ name ](
				adaptEditor( { core, select, batch: registry.batch } )
			);
	return ( action as Action )( ...args );
}

function mapGuarded( make: ( name: Name ) => Action ) {
	return Object.fromEntries(
		( Object.keys( GUARDS ) as Name[] ).map( ( name ) => [
			name,
			make( name ),
		] )
	);
}

// The page's store exists already, so its bound actions are replaced.
function guardPage( registry: Registry ) {
	const actions = registry.dispatch( STORE ) as BlockActions;
	const core = { ...actions };
	Object.assign(
		actions,
		mapGuarded(
			( name ) =>
				( ...args ) =>
					Promise.resolve( run( name, args, registry, core ) )
		)
	);
	return {};
}

// A nested editor, such as the site editor's menu list, makes its own store from this configuration.
function guardNestedEditors(): void {
	const config = storeConfig as { actions: Record< string, Action > };
	const creators = config.actions;
	config.actions = {
		...creators,
		...mapGuarded(
			( name ) =>
				( ...args ) =>
				( {
					registry,
					dispatch,
				}: {
					registry: Registry;
					dispatch: Action;
				} ) =>
					run( name, args, registry, {
						...( registry.dispatch( STORE ) as BlockActions ),
						...mapGuarded(
							( other ) =>
								( ...given ) =>
									dispatch( creators[ other ]?.( ...given ) )
						),
					} )
		),
	};
}

export function installGuards(): void {
	extendRegistry( guardPage, {} );
	guardNestedEditors();
}
