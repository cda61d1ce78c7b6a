/**
 * Decides when to catch up: when a source is shown or saved, when the user comes back, and every 15 seconds.
 *
 * It finds that out by looking every second, which costs typing nothing and still works after the computer has slept.
 */
import { addFilter } from '@wordpress/hooks';
import { getConfig } from '../../editor/config';
import { selectPost, type Registry } from '../../editor/stores';
import { now } from '../../model/dates';
import { hasReleases } from '../draft/release-name';
import { listOpen } from '../values/requests';
import { catchUp, type Seen } from './catch-up';
import { dispatchCore, readSaved, selectCore } from './entities';
import { LOOK_EVERY_MILLISECONDS, NAMESPACE } from './shared';
import { listSources, type Source } from './sources';
import { catchUpOnValues } from './values';

const TICK_MILLISECONDS = 1000;

const ENTRY = /"(isBlockDraft|draftBlocks)"/;

interface Watched extends Seen {
	/** From `readSaved()`, at the last look. */
	saved?: string;
	hasEntries?: boolean;
	/** Whether the user may see it but not edit it. */
	isRefused?: boolean;
	/** When to look next, by `performance.now()`. */
	due: number;
	request?: Promise< void > | undefined;
}

const watched = new Map< string, Watched >();

function getWatched( { key }: Source ): Watched {
	// The page's own time is never too late, whenever the source was fetched.
	const state = watched.get( key ) ?? {
		since: getConfig().serverTime ?? now(),
		due: 0,
	};
	watched.set( key, state );
	return state;
}

function isOpenPost( registry: Registry, { address }: Source ): boolean {
	const [ , name, key ] = address;
	const post = selectPost( registry.select );

	return (
		name === post?.getCurrentPostType() && key === post.getCurrentPostId()
	);
}

// Markup that is being typed in the code editor must not be rewritten.
const canWrite = ( registry: Registry, { address }: Source ) =>
	selectPost( registry.select )?.getEditorMode() !== 'text' &&
	! selectCore( registry ).isSavingEntityRecord( ...address );

async function look( registry: Registry, source: Source, state: Watched ) {
	const saved = readSaved( registry, source.address );
	if ( saved !== state.saved ) {
		state.saved = saved;
		state.version = undefined;
		state.due = 0;
		state.hasEntries = ENTRY.test( saved + source.read() );
	}
	if ( state.isRefused || state.due > performance.now() ) {
		return;
	}
	state.due = performance.now() + LOOK_EVERY_MILLISECONDS;
	// A release can also publish the open post as a whole.
	const mayBeMember = hasReleases() && isOpenPost( registry, source );
	if ( ! state.hasEntries && ! mayBeMember ) {
		return;
	}
	// An answer that a save has overtaken is of no use.
	const isCurrent = () =>
		canWrite( registry, source ) &&
		saved === readSaved( registry, source.address );
	try {
		if ( ! ( await catchUp( registry, source, state, isCurrent ) ) ) {
			state.due = 0;
		}
	} catch ( error ) {
		// The next look tries again, and the server corrects a stale save by itself.
		state.isRefused = Object( error ).code === 'draft_blocks_cannot_edit';
	}
}

async function lookOnce( registry: Registry, source: Source ) {
	const state = getWatched( source );
	if ( canWrite( registry, source ) ) {
		state.request ??= look( registry, source, state ).finally( () => {
			state.request = undefined;
		} );
	}
	await state.request;
}

/** What was open at the last look for values, and when to look next. */
const values = { open: '', due: 0 };

function lookAtValues( registry: Registry ): void {
	const open = listOpen();
	if ( open.join() !== values.open || values.due <= performance.now() ) {
		values.open = open.join();
		values.due = performance.now() + LOOK_EVERY_MILLISECONDS;
		// The next look tries again.
		catchUpOnValues( registry, open ).catch( () => {} );
	}
}

function tick( registry: Registry ): void {
	const sources = document.hidden ? [] : listSources( registry );
	// What is out of sight is due as soon as it is shown again.
	for ( const [ key, state ] of watched ) {
		if ( sources.every( ( source ) => source.key !== key ) ) {
			state.due = 0;
		}
	}
	const post = selectPost( registry.select );
	if ( post?.isSavingPost() ) {
		return;
	}
	sources.forEach( ( source ) => void lookOnce( registry, source ) );
	// The widgets editors show no values.
	if ( post && hasReleases() && ! document.hidden ) {
		lookAtValues( registry );
	}
}

/**
 * The server takes a change for seen once its user has read the post anywhere, in a second tab say. So a save first
 * catches up, and sends the result.
 */
async function catchUpBeforeSave( registry: Registry, edits: object ) {
	const source = listSources( registry ).find( ( each ) =>
		isOpenPost( registry, each )
	);
	if ( ! source ) {
		return edits;
	}
	const before = source.read();
	const state = getWatched( source );
	const { since } = state;
	await state.request;
	state.due = 0;
	await lookOnce( registry, source );
	const { meta } = selectCore( registry ).getEditedEntityRecord(
		...source.address
	);
	if ( state.since === since || source.read() === before ) {
		// The meta may have caught up by itself.
		return 'meta' in edits ? { ...edits, meta } : edits;
	}
	// Core counts an edit as saved only if it is the very value that was sent.
	const content = source.read();
	dispatchCore( registry ).editEntityRecord(
		...source.address,
		{ content },
		{ undoIgnore: true }
	);

	return {
		...edits,
		content,
		...( ( 'meta' in edits || meta?.footnotes ) && { meta } ),
	};
}

let isWatching = false;

export function startWatching( registry: Registry ): void {
	if ( isWatching ) {
		return;
	}
	isWatching = true;

	function lookNow(): void {
		watched.forEach( ( state ) => ( state.due = 0 ) );
		values.due = 0;
		tick( registry );
	}
	// The window's `focus` event will not do: it also comes on leaving the canvas, and not on coming back to it.
	let hadFocus = document.hasFocus();
	setInterval( () => {
		const hasComeBack = ! hadFocus && document.hasFocus();
		hadFocus = document.hasFocus();
		return hasComeBack ? lookNow() : tick( registry );
	}, TICK_MILLISECONDS );
	document.addEventListener( 'visibilitychange', lookNow );
	// It comes first, so that checks see what will be sent.
	addFilter(
		'editor.preSavePost',
		NAMESPACE,
		( edits: object, options?: { isAutosave?: boolean } ) =>
			options?.isAutosave ? edits : catchUpBeforeSave( registry, edits ),
		0
	);
	lookNow();
}
