import { getRoute, readThemeStyles, type Item } from '../../editor/items';
import { NESTED_FIELDS, rebaseEdits, type Fields } from '../../model/values';
import { fetchFields } from '../values/requests';

/**
 * Carries an item's edits over to the meta and the Styles that are stored now.
 *
 * The editor sends those whole. So one edited color would bring back all the others as they were when it was opened,
 * though a release has started or ended since.
 */
export async function withPresentValues(
	{ address, saved }: Item,
	edits: Fields
) {
	const names = NESTED_FIELDS.filter( ( name ) => name in edits );
	const present = names.length
		? await fetchFields( getRoute( address ), names )
		: {};

	return {
		...edits,
		...rebaseEdits( saved, edits, present, readThemeStyles() ),
	};
}
