/**
 * What the plugin adds to a save, and how that grows with the post.
 */
import assert from 'node:assert';
import { markup } from './posts';
import { pick, ratioRow, timeRow, type Row } from './report';
import { alternate, type Pair } from './rounds';
import { logIn, measure, post, publish, visitor } from './site';
import type { Bench, Client, Cost } from './site';

// Ten times the size, and a fifth more for caches that the larger post no longer fits into.
const LINEAR = 12;

/**
 * Publishes a post in which every fifth block is a draft, and gives a function that saves it again.
 * Each save changes a draft, which costs more than changing a live block, as the index has to follow.
 *
 * @param user   Who saves.
 * @param blocks The post's size.
 * @param way    As the editor does, or with `wp_update_post()`.
 */
async function saver( user: Client, blocks: number, way: 'editor' | 'update' ) {
	const original = markup( blocks, 'paragraphs' );
	const { id, link } = await publish( user, original );
	let edits = 0;

	return async (): Promise< Cost > => {
		const content = original.replace( 'Third of', `Edit ${ ++edits } of` );
		if ( way === 'update' ) {
			const cost = await measure( user, 'update', link, content );
			assert( cost.body === String( id ), 'The update was refused.' );
			return { ...cost, body: '' };
		}
		const route = `/wp-json/wp/v2/posts/${ id }`;
		const cost = await measure( user, 'request', route, { id, content } );
		assert(
			JSON.parse( cost.body ).content.raw === content,
			'The save did not give back what was sent.'
		);
		return { ...cost, body: '' };
	};
}

export async function save( { site, effort }: Bench ): Promise< Row[] > {
	const [ on, off ] = [ visitor( site, 'on' ), visitor( site, 'off' ) ];
	await post( await logIn( on ), 'users', {
		username: 'author',
		password: 'password',
		email: 'author@example.org',
		roles: [ 'author' ],
	} );
	const compare = async ( name: string, way: 'editor' | 'update' ) =>
		alternate( 20 * effort, {
			ours: await saver( await logIn( on, name ), 1000, way ),
			base: await saver( await logIn( off, name ), 1000, way ),
		} );

	return [
		timeRow(
			'Saving 1,000 blocks with 200 drafts from the editor',
			await compare( 'admin', 'editor' ),
			1.15
		),
		timeRow(
			'… as an author, whose content is sanitised',
			await compare( 'author', 'editor' ),
			1.15
		),
		timeRow(
			'… `wp_update_post()` alone, as an administrator',
			await compare( 'admin', 'update' )
		),
	];
}

function growthRows( name: string, pairs: Pair< Cost >[] ): Row[] {
	const megabytes = pick( pairs, ( { memory } ) => memory / 2 ** 20 );
	return [
		timeRow( `${ name } 10,000 blocks, against 1,000`, pairs, LINEAR ),
		ratioRow( '… peak memory', megabytes, 'MB', LINEAR ),
	];
}

export async function scale( { site, effort }: Bench ): Promise< Row[] > {
	const on = await logIn( visitor( site, 'on' ) );
	const off = await logIn( visitor( site, 'off' ) );
	const sealer = ( blocks: number ) => async () => {
		const content = markup( blocks, 'paragraphs' );
		const cost = await measure( on, 'seal', '/', content );
		assert( cost.body === 'same', 'Opening did not undo sealing.' );
		return cost;
	};
	const large = await saver( on, 10000, 'editor' );

	const plain = await alternate( 6 * effort, {
		ours: large,
		base: await saver( off, 10000, 'editor' ),
	} );
	const saves = await alternate( 6 * effort, {
		ours: large,
		base: await saver( on, 1000, 'editor' ),
	} );
	const seals = await alternate( 15 * effort, {
		ours: sealer( 10000 ),
		base: sealer( 1000 ),
	} );

	return [
		timeRow( 'Saving 10,000 blocks with 2,000 drafts', plain, 1.15 ),
		...growthRows( 'Saving', saves ),
		...growthRows( 'Sealing and opening', seals ),
	];
}
