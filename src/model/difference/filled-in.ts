/**
 * Core's blocks fill in some settings as soon as the editor shows them. Nobody has edited those, so they are not compared.
 *
 * Only those of the Query Loop and Navigation blocks are known. Others, such as the size of a Spacer in a row, are listed as
 * edits, and so is a Note on selected words.
 */
import type { Attributes } from '../fields';

/** @param newestMenu The menu that a Navigation block shows if it names none. */
export function withoutFilledIn(
	name: string,
	attributes: Attributes,
	newestMenu: number | undefined
): Attributes {
	if ( name === 'core/navigation' && attributes.ref === newestMenu ) {
		return { ...attributes, ref: undefined };
	}
	if ( name !== 'core/query' ) {
		return attributes;
	}
	const { perPage, excludeCurrent, ...query } = Object( attributes.query );

	return {
		...attributes,
		queryId: undefined,
		query: {
			...query,
			perPage: query.inherit ? undefined : perPage,
			excludeCurrent: excludeCurrent ?? undefined,
		},
	};
}
