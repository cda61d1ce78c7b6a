import { readFields, type Attributes } from '../../draft/fields';

export function isScheduled( attributes: Attributes ): boolean {
	const { publishAt } = readFields( attributes );
	return typeof publishAt === 'string' && ! isNaN( Date.parse( publishAt ) );
}
