/**
 * Counts what the plugin adds to the editor, through the hook that React offers its developer tools.
 * A component is ours if its source is in one of our scripts, so names and minifying do not matter.
 */
import { gzipSync } from 'node:zlib';
import type { Locator, Page, Response } from '@playwright/test';

type Component = { render?: unknown } | null;

interface Hook {
	queue?: { getSnapshot?: unknown } | null;
	next?: Hook | null;
}

interface Fiber {
	type: Component;
	flags: number;
	memoizedProps: { clientId?: string } | null;
	memoizedState: Hook | null;
	alternate: Fiber | null;
	child: Fiber | null;
	sibling: Fiber | null;
}

/** By the client id of the block that our component is in. */
type Tally = Record< string, number >;

interface Watcher {
	start: ( source: string ) => void;
	read: () => { renders: Tally; subscriptions: Tally };
}

// Runs in the page, before React.
function installWatcher() {
	const PERFORMED_WORK = 1;
	const roots = new Set< { current: Fiber } >();
	const known = new Map< unknown, boolean >();
	const renders: Tally = {};
	let ourSource = '';

	function isOurs( { type }: Fiber ) {
		const component = type?.render ?? type;
		if ( typeof component === 'function' && ! known.has( component ) ) {
			known.set( component, ourSource.includes( String( component ) ) );
		}
		return known.get( component );
	}

	function walk(
		first: Fiber | null,
		outer: string | undefined,
		visit: ( fiber: Fiber, block: string ) => void,
		onlyChanged = false
	) {
		for ( let fiber = first; fiber; fiber = fiber.sibling ) {
			const block = fiber.memoizedProps?.clientId ?? outer;
			if ( block && isOurs( fiber ) ) {
				visit( fiber, block );
			}
			if ( ! onlyChanged || fiber.child !== fiber.alternate?.child ) {
				walk( fiber.child, block, visit, onlyChanged );
			}
		}
	}

	function countRender( { flags }: Fiber, block: string ) {
		// The flag is the lowest bit.
		if ( flags % 2 === PERFORMED_WORK ) {
			renders[ block ] = ( renders[ block ] ?? 0 ) + 1;
		}
	}

	const costWatcher: Watcher = {
		start( source ) {
			ourSource = source;
		},
		read() {
			const subscriptions: Tally = {};
			const count = ( fiber: Fiber, block: string ) => {
				let hook: Hook | null | undefined = fiber.memoizedState;
				for ( ; hook; hook = hook.next ) {
					if ( hook.queue?.getSnapshot ) {
						subscriptions[ block ] =
							( subscriptions[ block ] ?? 0 ) + 1;
					}
				}
			};
			roots.forEach( ( root ) => walk( root.current, undefined, count ) );
			return { renders, subscriptions };
		},
	};

	Object.assign( window, {
		costWatcher,
		__REACT_DEVTOOLS_GLOBAL_HOOK__: {
			supportsFiber: true,
			inject: () => 1,
			onCommitFiberRoot( _: number, root: { current: Fiber } ) {
				roots.add( root );
				if ( ourSource ) {
					walk( root.current, undefined, countRender, true );
				}
			},
		},
	} );
}

/**
 * Call this before the editor loads.
 *
 * @param page A new page.
 * @return A list that fills with the plugin's scripts as they arrive.
 */
export async function watchCosts( page: Page ): Promise< Response[] > {
	// tsx wraps named functions in a helper that the page does not have.
	await page.addInitScript(
		`{ const __name = ( fn ) => fn; ( ${ installWatcher } )(); }`
	);
	const scripts: Response[] = [];
	page.on( 'response', ( response ) => {
		const url = response.url();
		// For plain drafts the catch-up comes after 15 seconds, which on a slow machine is before the count.
		if (
			/\/plugins\/draft-blocks\/[^?]*\.js\b/.test( url ) &&
			! url.includes( '/catch-up.js' )
		) {
			scripts.push( response );
		}
	} );
	return scripts;
}

/**
 * Selects paragraphs in turn, and types in each but the first.
 *
 * @param page    An editor that has loaded.
 * @param scripts From `watchCosts()`.
 * @param targets Text in each of the paragraphs.
 */
export async function countCosts(
	page: Page,
	scripts: Response[],
	targets: string[]
) {
	type Watched = Window & typeof globalThis & { costWatcher: Watcher };
	const readScripts = () =>
		Promise.all( scripts.map( ( file ) => file.body() ) );
	const bodies = await readScripts();
	const [ first, ...others ] = targets.map( ( hasText ) =>
		page
			.frameLocator( '[name="editor-canvas"]' )
			.locator( 'p', { hasText } )
	);
	const atRest = () =>
		page.evaluate(
			() =>
				new Promise( ( resolve ) =>
					requestIdleCallback( () => resolve( null ) )
				)
		);
	const touched: string[] = [];
	const select = async ( paragraph?: Locator ) => {
		await paragraph?.click( { position: { x: 4, y: 4 } } );
		// Core itself renders a block's parents again when the selection enters or leaves them.
		const line = await paragraph
			?.locator( 'xpath=ancestor-or-self::*[@data-block]' )
			.evaluateAll( ( blocks ) =>
				blocks.map( ( block ) => String( block.dataset.block ) )
			);
		touched.push( ...( line ?? [] ) );
	};

	// Core renders every block again at the first selection, with or without the plugin, and in idle time.
	await select( first );
	// The controls are fetched at the first selection.
	while (
		! scripts.some( ( file ) => /\/controls\.js/.test( file.url() ) )
	) {
		await page.waitForEvent( 'response' );
	}
	await page.evaluate(
		( source ) => ( window as Watched ).costWatcher.start( source ),
		( await readScripts() ).join( '\n' )
	);

	const read = async () => {
		await atRest();
		return page.evaluate( () => ( window as Watched ).costWatcher.read() );
	};
	let start = await read();
	for ( let last; JSON.stringify( last ) !== JSON.stringify( start ); ) {
		await page.waitForTimeout( 300 );
		[ last, start ] = [ start, await read() ];
	}

	for ( const paragraph of others ) {
		await select( paragraph );
		await page.keyboard.type( 'abc' );
	}
	const { renders, subscriptions } = await read();

	const selected = touched.at( -1 ) ?? '';
	if ( ! renders[ selected ] || ! subscriptions[ selected ] ) {
		throw new Error( "The selected block's controls were not seen." );
	}
	const sum = ( tally: Tally, except: string[] ) =>
		Object.entries( tally )
			.filter( ( [ block ] ) => ! except.includes( block ) )
			.reduce( ( total, [ , count ] ) => total + count, 0 );

	return {
		rendersElsewhere:
			sum( renders, touched ) - sum( start.renders, touched ),
		subscriptionsElsewhere: sum( subscriptions, [ selected ] ),
		gzippedBytes: bodies.reduce(
			( total, body ) => total + gzipSync( body ).length,
			0
		),
	};
}
