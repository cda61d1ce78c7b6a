import { Server } from 'node:net';

/**
 * Makes every server in this thread that is given only a port listen on 127.0.0.1.
 * Playground has no option for the host, and would offer a site with a known password to the whole network.
 */
export function listenOnLoopbackOnly(): void {
	const { listen } = Server.prototype;
	Server.prototype.listen = function ( this: Server, ...args: unknown[] ) {
		if ( typeof args[ 0 ] === 'number' && typeof args[ 1 ] !== 'string' ) {
			args.splice( 1, 0, '127.0.0.1' );
		}
		return Reflect.apply( listen, this, args );
	};
}
