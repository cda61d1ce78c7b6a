/**
 * The rules for drafts and schedules. Their twins are in includes/checklist/built-in.php.
 */
import { flatten, placeBlocks, type Block } from '../../../model/blocks';
import { readFields } from '../../../model/fields';
import { getLiveStatus } from '../../../model/links';
import { readSchedule, type ScheduleProblem } from '../../../model/schedule';

export function findInvalidSchedules(
	blocks: Block[]
): { block: Block; problem: ScheduleProblem }[] {
	return flatten( blocks ).flatMap( ( block ) => {
		const { problem } = readSchedule( block.attributes );
		return problem ? { block, problem } : [];
	} );
}

/** Finds staged changes that would overwrite an edit. One whose live block is gone overwrites nothing. */
export function findStaleChanges(
	blocks: Block[],
	toMarkup: ( block: Block ) => string
): { block: Block; problem: string }[] {
	const all = placeBlocks( blocks );

	return all
		.filter(
			( placed ) => getLiveStatus( all, placed, toMarkup ) === 'changed'
		)
		.map( ( { block } ) => ( {
			block,
			problem: readFields( block.attributes ).replaces ?? '',
		} ) );
}
