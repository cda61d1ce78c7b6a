import type { Site } from '../site';
import { stepsOf } from './site';

/** Every fifth section is a draft, or each section's last paragraph is, or those are left out. */
export type Drafts =
	'none' | `${ 'sections' | 'paragraphs' }${ '' | ' deleted' }`;

/**
 * Makes a page of Twenty Twenty-Five's patterns. See sections.php.
 *
 * @param site   The site that has the theme.
 * @param count  How many sections.
 * @param drafts Which blocks are drafts.
 * @param first  The number of the first section.
 */
export function sections(
	site: Site,
	count: number,
	drafts: Drafts = 'none',
	first = 1
): Promise< string > {
	return stepsOf( site, 'print-sections.php' )( count, drafts, first );
}
