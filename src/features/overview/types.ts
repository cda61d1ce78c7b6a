import type { LiveStatus } from '../../model/links';
import type { Plan } from '../../model/plan';
import type { EntryState, ScheduleProblem } from '../../model/schedule';

/** One entry of `GET /drafts`; see docs/reference.md. All text is plain. */
export interface Entry {
	id: string;
	excerpt: string;
	blockName: string;
	blockTitle: string;
	state: EntryState;
	publishAt: string | null;
	unpublishAt: string | null;
	revertAt: string | null;
	/** The id of the release that publishes it. */
	release: string | null;
	/** Whether it is the version that a temporary change has replaced. */
	original: boolean;
	problem: ScheduleProblem | null;
	liveStatus: LiveStatus | null;
	insideDraft: boolean;
	position: number;
	post: number | null;
	widget: string | null;
	type: string;
	typeLabel: string;
	title: string;
	status: string;
	modified: string | null;
	editUrl: string | null;
	previewUrl: string | null;
}

/** Changes to a `Plan`. Null removes a time, and what is left out stays as each entry has it. */
export type PlanEdits = { [ Name in keyof Plan ]?: Plan[ Name ] | null };

export type Change =
	| { kind: 'publish' }
	| { kind: 'discard' }
	| { kind: 'reschedule'; edits: PlanEdits }
	| { kind: 'join'; release: string }
	| { kind: 'leave' };

/** One change to several blocks, under way or finished. */
export interface Job {
	kind: Change[ 'kind' ];
	total: number;
	done: number;
	failures: { entry: Entry; message: string }[];
}

export interface IndexStatus {
	complete: boolean;
	done: number;
	total: number;
}

interface Choice {
	value: string;
	label: string;
}

/** From includes/overview/class-screen.php. */
export interface ScreenConfig {
	places: Choice[];
	blocks: Choice[];
	/** The one post that the address asks for. */
	post: Choice | null;
	canRebuild: boolean;
	homeUrl: string;
	index: IndexStatus;
}
