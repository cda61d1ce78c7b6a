import type { ChecklistStatus } from '../../../types/checklist';

export type RowStatus = ChecklistStatus | 'pending' | 'error';

/** A block that a row leads to. */
export interface Place {
	clientId: string;
	title: string;
	summary: string;
}

export interface Outcome {
	status: RowStatus;
	message?: string;
	places?: Place[];
	/** Whether its faults come only with drafts and removals that are not scheduled, so that the post itself can be published. */
	holdsOnlyDrafts?: boolean;
}
