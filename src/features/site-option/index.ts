import { registerBlockType, type BlockConfiguration } from '@wordpress/blocks';
import { settings } from '@wordpress/icons';
import { SiteOptionEdit, type SiteOptionAttributes } from './edit';
import metadata from '../../../block.json';

/** Registers the Site Option block. It saves no markup: the server prints the value. */
export function registerSiteOption(): void {
	registerBlockType(
		metadata as unknown as BlockConfiguration< SiteOptionAttributes >,
		{ icon: settings, edit: SiteOptionEdit }
	);
}
