/**
 * What required checks add to a save.
 */
import assert from 'node:assert';
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { timeRow, type Row } from './report';
import { alternate } from './rounds';
import { sections } from './sections';
import { logIn, measure, publish, visitor } from './site';
import type { Bench, Client, Cost } from './site';

type Save = ( user: Client, content: string ) => Promise< Cost >;

const BARE_IMAGE =
	'<!-- wp:image --><figure><img src="/new.png" alt=""/></figure><!-- /wp:image -->';

// The patterns come round again, and the checks would read each only once.
function withoutRepeats( markup: string ): string {
	let count = 0;
	return markup.replace(
		/<(?:h\d|p|a|img)\b/g,
		( tag ) => `${ tag } data-n="${ ++count }"`
	);
}

export async function checklist( { site, effort }: Bench ): Promise< Row[] > {
	copyFileSync(
		path.join( __dirname, 'checklist.php' ),
		path.join( site.folder, 'wp-content/mu-plugins/bench-checklist.php' )
	);
	const free = await logIn( visitor( site, 'on' ) );
	const checked = { ...free, cookies: [ ...free.cookies, 'bench_checks=1' ] };
	const rows: Row[] = [];

	for ( const count of [ 10, 100 ] ) {
		// The old fault makes the checks read the stored post too, which is their worst case.
		const page =
			withoutRepeats( await sections( site, count, 'sections' ) ) +
			BARE_IMAGE;
		const { id, link } = await publish( free, page );
		const request: Save = ( user, content ) =>
			measure( user, 'request', `/wp-json/wp/v2/posts/${ id }`, {
				content,
			} );
		const update: Save = ( user, content ) =>
			measure( user, 'update', link, content );
		const refusal = await update( checked, page + BARE_IMAGE );
		assert( refusal.body !== String( id ), 'The checks did not run.' );

		let edits = 0;
		const edited = () => page.replace( 'Note 1.', `Edit ${ ++edits }.` );
		const compare = ( save: Save ) =>
			alternate( 10 * effort, {
				ours: () => save( checked, edited() ),
				base: () => save( free, edited() ),
			} );
		rows.push(
			timeRow(
				`Saving ${ count } sections with four required checks, against none`,
				await compare( request ),
				1.5
			),
			timeRow(
				'… `wp_update_post()` alone',
				await compare( update ),
				1.5
			)
		);
	}
	return rows;
}
