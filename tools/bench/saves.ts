/**
 * What the plugin adds to a save, and how that grows with the post.
 */
import assert from 'node:assert';
import type { Site } from '../site';
import { pick, ratioRow, timeRow, type Row } from './report';
import { alternate, type Pair } from './rounds';
import { sections } from './sections';
import { logIn, measure, post, publish, visitor } from './site';
import type { Bench, Client, Cost } from './site';

// Ten times the size, and a fifth more for caches that the larger post no longer fits into.
const LINEAR = 12;

/**
 * Publishes a post in which each section has a draft, and gives a function that saves it again.
 * Each save changes a draft, which costs more than changing a live block, as the index has to follow.
 *
 * @param site The benchmark's site.
 * @param user Who saves.
 * @param size How many sections the post has.
 * @param way  As the editor does, or with `wp_update_post()`.
 */
async function saver(
	site: Site,
	user: Client,
	size: number,
	way: 'editor' | 'update'
) {
	const {
		id,
		link,
		content: saved,
	} = await publish( user, await sections( site, size, 'paragraphs' ) );
	// As it comes back, since an author's markup is sanitised.
	const original = saved.raw;
	let edits = 0;

	return async (): Promise< Cost > => {
		const content = original.replace( 'Note 1.', `Edit ${ ++edits }.` );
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
	const rows = [];
	for ( const size of [ 10, 100 ] ) {
		const compare = async ( name: string, way: 'editor' | 'update' ) =>
			alternate( 20 * effort, {
				ours: await saver( site, await logIn( on, name ), size, way ),
				base: await saver( site, await logIn( off, name ), size, way ),
			} );
		rows.push(
			timeRow(
				`Saving ${ size } sections with a draft in each, from the editor`,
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
			)
		);
	}
	return rows;
}

function growthRows( name: string, pairs: Pair< Cost >[] ): Row[] {
	const megabytes = pick( pairs, ( { memory } ) => memory / 2 ** 20 );
	return [
		timeRow( `${ name } 500 sections, against 50`, pairs, LINEAR ),
		ratioRow( '… peak memory', megabytes, 'MB', LINEAR ),
	];
}

export async function scale( { site, effort }: Bench ): Promise< Row[] > {
	const on = await logIn( visitor( site, 'on' ) );
	const off = await logIn( visitor( site, 'off' ) );
	const sealer = async ( size: number ) => {
		const content = await sections( site, size, 'paragraphs' );
		return async () => {
			const cost = await measure( on, 'seal', '/', content );
			assert( cost.body === 'same', 'Opening did not undo sealing.' );
			return cost;
		};
	};
	const large = await saver( site, on, 500, 'editor' );

	const plain = await alternate( 6 * effort, {
		ours: large,
		base: await saver( site, off, 500, 'editor' ),
	} );
	const saves = await alternate( 6 * effort, {
		ours: large,
		base: await saver( site, on, 50, 'editor' ),
	} );
	const seals = await alternate( 15 * effort, {
		ours: await sealer( 500 ),
		base: await sealer( 50 ),
	} );

	return [
		timeRow( 'Saving 500 sections with a draft in each', plain, 1.15 ),
		...growthRows( 'Saving', saves ),
		...growthRows( 'Sealing and opening', seals ),
	];
}
