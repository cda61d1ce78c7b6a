/**
 * The parts of a shop's sale that are outside its front page, as drafts in no release.
 */
import type { RequestUtils } from '@wordpress/e2e-test-utils-playwright';
import { block, group, paragraph } from './draft-controls';
import { create } from './overview';

export const BANNER = 'Winter sale: everything must go';

/** Drafts a menu link, a banner in the header, and the page that the link leads to. */
export async function draftSaleParts( requestUtils: RequestUtils ) {
	const landing = await create( requestUtils, 'pages', {
		title: 'Winter offers',
		status: 'draft',
		content: paragraph( 'Every bouquet, a third cheaper.' ),
	} );
	const menu = await create( requestUtils, 'navigation', {
		title: 'Shop menu',
		content:
			block( 'navigation-link', '', { label: 'Home', url: '/' } ) +
			block( 'navigation-link', '', {
				label: 'Offers',
				url: `/?page_id=${ landing.id }`,
				isBlockDraft: true,
			} ),
	} );
	await create( requestUtils, 'template-parts/twentytwentyfive//header', {
		content:
			paragraph( BANNER, { isBlockDraft: true } ) +
			group(
				block( 'site-title', '', { level: 0 } ) +
					block( 'navigation', '', { ref: menu.id } ),
				{ layout: { type: 'flex', justifyContent: 'space-between' } }
			),
	} );
	return { landing, menu };
}

/** Deletes all releases with their values, menus and edits to template parts, which would show in the next test. */
export async function removeSale( requestUtils: RequestUtils ) {
	const path = '/draft-blocks/v1/releases';
	for ( const { id } of await requestUtils.rest( { path } ) ) {
		const values = await requestUtils.rest( {
			path: `${ path }/${ id }/values`,
		} );
		const staged = values.filter( ( value ) => ! value.isLive );
		for ( const rest of [
			...staged.map( ( value ) => `/values/${ value.id }` ),
			'',
		] ) {
			await requestUtils.rest( {
				method: 'DELETE',
				path: `${ path }/${ id }${ rest }`,
			} );
		}
	}
	await requestUtils.deleteAllTemplates( 'wp_template_part' );
	for ( const { id } of await requestUtils.rest( {
		path: '/wp/v2/navigation',
	} ) ) {
		await requestUtils.rest( {
			method: 'DELETE',
			path: `/wp/v2/navigation/${ id }`,
			params: { force: true },
		} );
	}
}
