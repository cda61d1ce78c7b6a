import type { APIRequestContext, BrowserContext } from '@playwright/test';

/** What the browser and WordPress say by themselves on a site with no network. */
const NOISE = [
	/Failed to load resource/,
	/could not establish a secure connection to WordPress\.org/,
];

/** Collects errors and deprecations from the browser's console and from PHP's log. */
export class Problems {
	private found: string[] = [];
	private allowed = [ ...NOISE ];
	private logStart = 0;

	constructor( private request: APIRequestContext ) {}

	/** Lets the test pass in spite of messages that it provokes on purpose. */
	allow( pattern: RegExp ) {
		this.allowed.push( pattern );
	}

	/** Listens to every page of a browser context. */
	watch( context: BrowserContext ) {
		context.on( 'weberror', ( event ) =>
			this.found.push( event.error().stack || event.error().message )
		);
		context.on( 'console', ( message ) => {
			const text = `${ message.text() } (${ message.location().url })`;
			if (
				message.type() === 'error' ||
				( message.type() === 'warning' &&
					/deprecated|draft-blocks/i.test( text ) )
			) {
				this.found.push( text );
			}
		} );
	}

	async start() {
		this.logStart = ( await this.readLog() ).length;
	}

	async unexpected(): Promise< string[] > {
		const logged = ( await this.readLog() )
			.slice( this.logStart )
			.split( /^(?=\[)/m )
			.filter( ( entry ) =>
				/\] (PHP |WordPress database error)/.test( entry )
			);
		return [ ...this.found, ...logged ].filter(
			( text ) =>
				! this.allowed.some( ( pattern ) => pattern.test( text ) )
		);
	}

	/** Over HTTP, so that it works on any site that logs to the usual place. */
	private async readLog(): Promise< string > {
		const response = await this.request.get( 'wp-content/debug.log', {
			maxRetries: 2,
		} );
		return response.ok() ? response.text() : '';
	}
}
