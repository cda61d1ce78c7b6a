/**
 * What the routes of releases give; see docs/reference.md. All text is plain.
 */
import type { ReleaseSummary } from '../../../store/releases';

export type RunAction = 'publish' | 'revert';

export interface Progress {
	action: RunAction;
	done: number;
	total: number;
}

export interface Problem {
	source: string | null;
	title: string | null;
	member: string | null;
	editUrl: string | null;
	reason: string;
	/** Whether it keeps the release from going live. */
	blocking: boolean;
	message: string;
}

export interface ReleaseEvent {
	action: string;
	/** Null if a date came, and for WP-CLI. */
	user: string | null;
	date: string;
}

export interface Release extends ReleaseSummary {
	count: number;
	owner: string | null;
	canManage: boolean;
	progress: Progress | null;
	problems: Problem[];
	history: ReleaseEvent[];
}

export interface Member {
	/** Null once it is live. */
	id: string | null;
	change: 'add' | 'replace' | 'remove';
	blockTitle: string;
	excerpt: string;
	editUrl: string | null;
}

/** A post or widget that holds members, or that is a member as a whole. */
export interface MemberPage {
	source: string;
	post: number | null;
	type: string;
	typeLabel: string;
	title: string;
	editUrl: string | null;
	whole: boolean;
	/** Whether a save has changed its members since the whole release was approved. */
	edited: boolean;
	members: Member[];
}

export interface ReleaseWithPages extends Release {
	/** The number of posts and widgets, of which `pages` has some. */
	totalPages: number;
	pages: MemberPage[];
}

export type Changes = Record< Member[ 'change' ] | 'posts' | 'pages', number >;

export interface DryRun extends Release {
	changes: Changes;
}

/** Publishing or reverting, as this screen has asked for it. */
export interface Run {
	action: RunAction;
	name: string;
	state: 'running' | 'done' | 'failed';
	progress?: Progress | null;
	error?: string;
	problems?: Problem[];
}
