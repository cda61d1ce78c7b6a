import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from '@playwright/test';
import type { Time } from './rounds';
import type { Client } from './site';

/** A post, and who opens it. */
export interface Subject {
	user: Client;
	id: number;
}

/** One editor in a browser context of its own, timed by Chromium's account of its main thread. */
export class Tab {
	private constructor(
		readonly page: Page,
		private readonly session: CDPSession,
		private readonly address: string
	) {}

	static async create( browser: Browser, { user, id }: Subject ) {
		const context = await browser.newContext( {
			viewport: { width: 1280, height: 1100 },
			reducedMotion: 'reduce',
		} );
		await context.addCookies(
			user.cookies.map( ( cookie ) => {
				const [ name = '', value = '' ] = cookie.split( '=' );
				return { name, value, url: user.url };
			} )
		);
		context.setDefaultTimeout( 180_000 );
		const page = await context.newPage();
		const session = await context.newCDPSession( page );
		await session.send( 'Performance.enable' );
		const address = `${ user.url }/wp-admin/post.php?action=edit&post=${ id }`;
		return new Tab( page, session, address );
	}

	private canvas() {
		return this.page.frameLocator( '[name="editor-canvas"]' );
	}

	/** How long the main thread has been busy so far. */
	private async busy(): Promise< Time > {
		const { metrics } = await this.session.send( 'Performance.getMetrics' );
		const read = ( wanted: string ) =>
			1000 *
			( metrics.find( ( { name } ) => name === wanted )?.value ?? NaN );
		return { elapsed: read( 'TaskDuration' ), cpu: read( 'ThreadTime' ) };
	}

	// The editor puts off work on other blocks until the browser is idle, and that counts too.
	private async settle( quietMs: number ): Promise< Time > {
		for ( let before = await this.busy(); ; ) {
			await sleep( quietMs );
			const after = await this.busy();
			if ( after.cpu - before.cpu < quietMs / 10 ) {
				return after;
			}
			before = after;
		}
	}

	private async time( act: () => Promise< void > ): Promise< Time > {
		const before = await this.busy();
		await act();
		const after = await this.settle( 25 );
		return {
			elapsed: after.elapsed - before.elapsed,
			cpu: after.cpu - before.cpu,
		};
	}

	/** From the request until the last block is in the canvas, and the CPU time until the editor is at rest. */
	async load(): Promise< Time > {
		await this.page.goto( this.address, { waitUntil: 'commit' } );
		const shown = await this.page.waitForFunction(
			() =>
				( document
					.querySelector< HTMLIFrameElement >(
						'[name="editor-canvas"]'
					)
					?.contentDocument?.querySelectorAll( '[data-block]' )
					.length ?? 0 ) >= 1050 && performance.now()
		);
		const { cpu } = await this.settle( 300 );
		return { elapsed: Number( await shown.jsonValue() ), cpu };
	}

	async select( text: string ): Promise< Time > {
		const paragraph = this.canvas().locator( 'p', { hasText: text } );
		await paragraph.evaluate( ( element ) =>
			element.scrollIntoView( { block: 'center' } )
		);
		const box = await paragraph.boundingBox();
		if ( ! box ) {
			throw new Error( `"${ text }" is not on the screen.` );
		}
		// After the last word, where no toolbar is in the way.
		await this.page.mouse.move(
			box.x + box.width - 4,
			box.y + box.height - 4
		);
		await this.settle( 25 );
		return this.time( async () => {
			await this.page.mouse.down();
			await this.page.mouse.up();
		} );
	}

	press( key: string ): Promise< Time > {
		return this.time( () => this.page.keyboard.press( key ) );
	}

	/** Counts the paragraphs with this text. */
	shows( text: string ): Promise< number > {
		return this.canvas().locator( 'p', { hasText: text } ).count();
	}

	close(): Promise< void > {
		return this.page.context().close();
	}
}
