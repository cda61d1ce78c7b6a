/**
 * The rules for drafts and schedules. Their twins are in includes/checklist/built-in.php.
 */
import { readFields } from '../../draft/fields';
import { getLiveStatus, listNodes, type Block } from '../../staging/links';
import { readSchedule, type ScheduleProblem } from '../../staging/schedule';

export function findInvalidSchedules(
	blocks: Block[]
): { block: Block; problem: ScheduleProblem }[] {
	return listNodes( blocks ).flatMap( ( { block } ) => {
		const { problem } = readSchedule( block.attributes );
		return problem ? { block, problem } : [];
	} );
}

/** Finds staged changes that would overwrite an edit. One whose live block is gone overwrites nothing. */
export function findStaleChanges(
	blocks: Block[],
	toMarkup: ( block: Block ) => string
): { block: Block; problem: string }[] {
	const nodes = listNodes( blocks );

	return nodes
		.filter(
			( node ) => getLiveStatus( nodes, node, toMarkup ) === 'changed'
		)
		.map( ( { block } ) => ( {
			block,
			problem: readFields( block.attributes ).replaces ?? '',
		} ) );
}
