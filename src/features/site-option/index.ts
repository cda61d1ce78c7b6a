import { registerBlockType, type BlockConfiguration } from '@wordpress/blocks';
import { settings } from '@wordpress/icons';
import { lazyOrNotify } from '../../editor/lazy-or-notify';
import type { SiteOptionAttributes } from './edit';
import metadata from '../../../block.json';

const SiteOptionEdit = lazyOrNotify(
	async () =>
		( await import( /* webpackChunkName: "site-option" */ './edit' ) )
			.SiteOptionEdit
);

/** Registers the Site Option block. It saves no markup: the server prints the value. */
export function registerSiteOption(): void {
	registerBlockType(
		metadata as unknown as BlockConfiguration< SiteOptionAttributes >,
		{ icon: settings, edit: SiteOptionEdit }
	);
}
