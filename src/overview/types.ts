export type DraftState = 'draft' | 'staged' | 'scheduled' | 'ending';

/** One item of `GET /drafts`; see docs/rest.md. All text is plain. */
export interface Draft {
	id: string;
	excerpt: string;
	blockName: string;
	blockTitle: string;
	state: DraftState;
	publishAt: string | null;
	unpublishAt: string | null;
	problem: 'unreadable-start' | 'unreadable-end' | 'end-before-start' | null;
	liveStatus: 'unchanged' | 'changed' | 'gone' | null;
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

/** Null removes a date; one that is left out stays. */
export type Dates = Partial< Pick< Draft, 'publishAt' | 'unpublishAt' > >;

export type Change =
	| { kind: 'publish' }
	| { kind: 'discard' }
	| { kind: 'reschedule'; dates: Dates };

/** One change to several blocks, under way or finished. */
export interface Job {
	kind: Change[ 'kind' ];
	total: number;
	done: number;
	failures: { draft: Draft; message: string }[];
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
	index: IndexStatus;
}
