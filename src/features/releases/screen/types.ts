/**
 * What the routes of releases give; see docs/reference.md. All text is plain.
 */
import type { ReleaseSummary } from '../../../store/releases';
import type { OldAndNew } from '../../staging/compare/old-new';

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
	/** The rest is for an answer. Its note and its link's name are null for a user who may not read them. */
	note?: string | null;
	isGuest?: boolean;
	link?: string | null;
	/** How many changes it was given for. */
	count?: number;
	isOutdated?: boolean;
}

export interface Release extends ReleaseSummary {
	count: number;
	owner: string | null;
	canManage: boolean;
	progress: Progress | null;
	problems: Problem[];
	history: ReleaseEvent[];
}

/** A row of `GET /releases/{id}/changes`. */
export interface Change extends OldAndNew {
	id: string;
	source: string;
	title: string;
	typeLabel: string;
	change: 'add' | 'replace' | 'remove' | 'post' | 'offline' | 'value';
	/** The block's or value's name. */
	label: string;
	/** The nearest heading or label. */
	context: string | null;
	/** A page of the site on which it can be seen. */
	url: string | null;
	editUrl: string | null;
	/** A block's id in the list of drafts, until it is live. */
	draft: string | null;
	/** Whether a save has changed its source's members since the whole release was approved. */
	edited: boolean;
	notes: { reason: string; message: string }[];
}

/** How many things a dry run would change. */
export type Changes = Record<
	'add' | 'replace' | 'remove' | 'posts' | 'values' | 'pages',
	number
>;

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
