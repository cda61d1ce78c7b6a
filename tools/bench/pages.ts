/**
 * The requests that are compared. The other side has no plugin, and content that gives the same page without one.
 */
import type { Site } from '../site';
import type { Pair } from './rounds';
import { sections } from './sections';
import { logIn, post, visitor, type Client, type Visit } from './site';

export interface Comparison extends Pair< Visit > {
	name: string;
	target?: number;
}

const DRAFT = { isBlockDraft: true };

function block( name: string, html: string, attributes?: object ): string {
	const json = attributes ? ` ${ JSON.stringify( attributes ) }` : '';
	return `<!-- wp:${ name }${ json } -->\n${ html }\n<!-- /wp:${ name } -->`;
}

// The theme has no pattern with tabs, a gallery or a footnote. The last of each is a draft, or is left out.
function extras( number: number, hasDrafts: boolean ) {
	const each = ( write: ( item: number, mark?: object ) => string ) =>
		[ write( 1 ), write( 2 ), hasDrafts ? write( 3, DRAFT ) : '' ].join(
			''
		);

	const labels = each(
		( item ) => `<button type="button" role="tab">Tab ${ item }</button>`
	);
	const panels = each( ( item, mark ) =>
		block(
			'tab-panel',
			`<section role="tabpanel" class="wp-block-tab-panel">${ block( 'paragraph', `<p>Panel ${ item }</p>` ) }</section>`,
			{ label: `Tab ${ item }`, ...mark }
		)
	);
	const tabs =
		block(
			'tab-list',
			`<div role="tablist" class="wp-block-tab-list">${ labels }</div>`
		) +
		block(
			'tab-panels',
			`<div class="wp-block-tab-panels">${ panels }</div>`
		);
	const images = each( ( item, mark ) =>
		block(
			'image',
			`<figure class="wp-block-image"><img src="/${ item }.webp" alt=""/></figure>`,
			mark
		)
	);

	const notes: { id: string; content: string }[] = [];
	const claims = each( ( item, mark ) => {
		const id = `note-${ number }-${ item }`;
		const place = notes.push( { id, content: `Source ${ item }` } );
		const shown = ( number - 1 ) * ( hasDrafts ? 3 : 2 ) + place;
		const marker = `<sup data-fn="${ id }" class="fn"><a href="#${ id }" id="${ id }-link">${ shown }</a></sup>`;
		return block( 'paragraph', `<p>Claim ${ item }${ marker }</p>`, mark );
	} );

	const markup =
		block( 'tabs', `<div class="wp-block-tabs">${ tabs }</div>` ) +
		block(
			'gallery',
			`<figure class="wp-block-gallery has-nested-images">${ images }</figure>`
		) +
		claims;
	return { markup, notes };
}

/**
 * Publishes what each comparison needs.
 *
 * @param site The benchmark's site.
 * @param size How many sections a page has: a multiple of ten.
 */
export async function addComparisons(
	site: Site,
	size: number
): Promise< Comparison[] > {
	const [ on, off ] = [ visitor( site, 'on' ), visitor( site, 'off' ) ];
	const [ admin, plainAdmin ] = [ await logIn( on ), await logIn( off ) ];
	const add = ( route: string, content: string, fields = {} ) =>
		post( admin, route, {
			title: 'Title',
			status: 'publish',
			content,
			...fields,
		} );
	const both = async < Result >(
		make: ( hasDrafts: boolean ) => Promise< Result >
	) => ( {
		ours: await make( true ),
		base: await make( false ),
	} );
	const text = ( count: number, hasDrafts: boolean, first = 1 ) =>
		sections(
			site,
			count,
			hasDrafts ? 'paragraphs' : 'paragraphs deleted',
			first
		);
	const tenths = Array.from(
		{ length: size / 10 },
		( _, index ) => index + 1
	);

	const live = await add( 'pages', await sections( site, size ) );
	const drafted = await both( async ( hasDrafts ) =>
		add( 'pages', await text( size, hasDrafts ) )
	);
	const rich = await both( async ( hasDrafts ) => {
		const parts = tenths.map( ( number ) => extras( number, hasDrafts ) );
		const markup = parts.map( ( part ) => part.markup ).join( '' );
		const footnotes = JSON.stringify(
			parts.flatMap( ( part ) => part.notes )
		);
		const content = `${ await text( size, hasDrafts ) }${ markup }<!-- wp:footnotes /-->`;
		return add( 'pages', content, { meta: { footnotes } } );
	} );
	const synced = await both( async ( hasDrafts ) => {
		const { id } = await add( 'blocks', await text( 1, hasDrafts ) );
		return add(
			'pages',
			`<!-- wp:block {"ref":${ id }} /-->`.repeat( size )
		);
	} );
	const tagged = await both( async ( hasDrafts ) => {
		const tag = await post( admin, 'tags', {
			name: `${ size } ${ Number( hasDrafts ) }`,
		} );
		for ( let first = 1; first <= size; first += size / 10 ) {
			await add( 'posts', await text( size / 10, hasDrafts, first ), {
				tags: [ tag.id ],
			} );
		}
		return tag;
	} );

	type Made = { id: number; link: string };
	const compare = (
		name: string,
		made: Pair< Made >,
		address: ( side: Made ) => string,
		target?: number,
		clients: Pair< Client > = { ours: on, base: off }
	): Comparison => ( {
		name,
		target,
		ours: { client: clients.ours, address: address( made.ours ) },
		base: { client: clients.base, address: address( made.base ) },
	} );
	const page = ( { link }: Made ) => link;
	const admins = { ours: admin, base: plainAdmin };
	const withAllText = { ours: drafted.ours, base: live };

	return [
		compare(
			`A page of ${ size } sections with no drafts, among pages that have some`,
			{ ours: live, base: live },
			page,
			1.005
		),
		compare( '… with a draft in each section', drafted, page, 1.01 ),
		compare( '… and with tabs, galleries and footnotes', rich, page, 1.03 ),
		compare(
			`… made of one synced pattern with a draft, used ${ size } times`,
			synced,
			page,
			1.1
		),
		compare(
			'… as a preview with its drafts',
			withAllText,
			( { link } ) => `${ link }?draft-blocks-preview=1`,
			1.3,
			admins
		),
		compare(
			'… read through REST for editing',
			withAllText,
			( { id } ) => `/wp-json/wp/v2/pages/${ id }?context=edit`,
			undefined,
			admins
		),
		compare(
			'… opened in the editor',
			withAllText,
			( { id } ) => `/wp-admin/post.php?action=edit&post=${ id }`,
			undefined,
			admins
		),
		compare( 'Those sections as ten posts: their archive', tagged, page ),
		compare( '… their feed', tagged, ( { link } ) => `${ link }feed/` ),
		compare(
			'… their list in REST',
			tagged,
			( { id } ) => `/wp-json/wp/v2/posts?tags=${ id }`
		),
	];
}
