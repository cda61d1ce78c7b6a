/**
 * What the plugin costs in the editor, in a post of 60 sections and 1,050 blocks.
 */
import assert from 'node:assert';
import { chromium, type Browser } from '@playwright/test';
import { quietPreferences } from '../../tests/e2e/support/preferences';
import { countCosts, watchCosts } from '../../tests/e2e/support/costs';
import { findChromium } from '../lib/chromium';
import { countRow, timeRow, type Row } from './report';
import { inTurn, median, type Time } from './rounds';
import { sections } from './sections';
import { logIn, post, publish, visitor, type Bench } from './site';
import { Tab, type Subject } from './tab';

const ACTIONS = {
	keystroke: 'A keystroke',
	selection: 'Selecting a block',
	load: 'Loading the editor',
};

type Times = Record< keyof typeof ACTIONS, Time >;

// The blocks that are selected in turn: drafts, where there are drafts.
const TARGETS = [ 'Note 2.', 'Note 3.', 'Note 5.', 'Note 6.' ];

async function createSubject(
	{ site }: Bench,
	plugin: 'on' | 'off',
	drafts: 'none' | 'paragraphs'
): Promise< Subject > {
	const user = await logIn( visitor( site, plugin ) );
	await post( user, 'users/me', { meta: quietPreferences() } );
	const { id } = await publish( user, await sections( site, 60, drafts ) );
	return { user, id };
}

async function withBrowser< Result >(
	work: ( browser: Browser ) => Promise< Result >
): Promise< Result > {
	const browser = await chromium.launch( {
		executablePath: findChromium(),
		args: [
			'--disable-gpu',
			'--no-proxy-server',
			'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
		],
	} );
	try {
		return await work( browser );
	} finally {
		await browser.close();
	}
}

function typical( times: Time[] ): Time {
	return {
		elapsed: median( times.map( ( { elapsed } ) => elapsed ) ),
		cpu: median( times.map( ( { cpu } ) => cpu ) ),
	};
}

// Each subject gets a new tab. The tabs then take turns, so that a slow moment of the machine falls on all of them.
async function runRound( browser: Browser, subjects: Subject[] ) {
	const runs = [];
	for ( const subject of subjects ) {
		const tab = await Tab.create( browser, subject );
		const [ selections, keystrokes ]: [ Time[], Time[] ] = [ [], [] ];
		runs.push( {
			subject,
			tab,
			load: await tab.load(),
			selections,
			keystrokes,
		} );
	}
	// Core renders every block again at the first selection, so that one is not typical.
	for ( const { tab } of runs ) {
		await tab.select( 'Note 1.' );
	}
	for ( const [ turn, text ] of TARGETS.entries() ) {
		for ( const { tab, selections, keystrokes } of inTurn( runs, turn ) ) {
			selections.push( await tab.select( text ) );
			// The first key also hides the toolbar and opens an undo level.
			await tab.press( 'a' );
			for ( const key of 'bcde' ) {
				keystrokes.push( await tab.press( key ) );
			}
		}
	}

	const times = new Map< Subject, Times >();
	for ( const { subject, tab, load, selections, keystrokes } of runs ) {
		assert(
			( await tab.shows( 'abcde' ) ) === TARGETS.length,
			'The keys did not reach the selected blocks.'
		);
		await tab.close();
		times.set( subject, {
			load,
			selection: typical( selections ),
			keystroke: typical( keystrokes ),
		} );
	}
	return times;
}

export async function editor( bench: Bench ): Promise< Row[] > {
	const base = await createSubject( bench, 'off', 'none' );
	const ours = {
		'no drafts': await createSubject( bench, 'on', 'none' ),
		'60 drafts': await createSubject( bench, 'on', 'paragraphs' ),
	};
	const subjects = [ base, ...Object.values( ours ) ];

	const rounds: Map< Subject, Times >[] = [];
	await withBrowser( async ( browser ) => {
		while ( rounds.length < 6 * bench.effort ) {
			rounds.push( await runRound( browser, subjects ) );
			subjects.push( ...subjects.splice( 0, 1 ) );
		}
	} );

	const actions = Object.keys( ACTIONS ) as ( keyof Times )[];
	return actions.flatMap( ( action ) =>
		Object.entries( ours ).map( ( [ name, subject ] ) => {
			const pairs = rounds.map( ( times ) => ( {
				ours: ( times.get( subject ) ?? assert.fail() )[ action ],
				base: ( times.get( base ) ?? assert.fail() )[ action ],
			} ) );
			return timeRow( `${ ACTIONS[ action ] }, ${ name }`, pairs, 1.03 );
		} )
	);
}

export async function counts( bench: Bench ): Promise< Row[] > {
	const subject = await createSubject( bench, 'on', 'paragraphs' );
	const costs = await withBrowser( async ( browser ) => {
		const tab = await Tab.create( browser, subject );
		// Core renders a block again when it scrolls into view or out of it.
		await tab.page.setViewportSize( { width: 1280, height: 8000 } );
		const scripts = await watchCosts( tab.page );
		await tab.load();
		return countCosts( tab.page, scripts, TARGETS );
	} );

	return [
		countRow(
			'Renders of ours in other blocks, while typing and selecting',
			costs.rendersElsewhere,
			0
		),
		countRow(
			'Store subscriptions of ours in unselected live blocks',
			costs.subscriptionsElsewhere,
			0
		),
		countRow(
			'JavaScript loaded with the editor, in KB gzipped',
			Math.ceil( costs.gzippedBytes / 100 ) / 10,
			25
		),
	];
}
