export type View = 'before' | 'after';

/** What includes/preview/review.php tells the script. */
interface Config {
	release: string;
	/** Null while a date is shown. */
	view: View | null;
	/** This page's address in each view. */
	views: Record< View, string >;
	/** The address of the style sheet. */
	styles: string;
	perPage: number;
	isGuest: boolean;
	maxNameLength: number;
	maxNoteLength: number;
	nonce: string;
}

declare global {
	interface Window {
		draftBlocksReview: Config;
	}
}

export const config = window.draftBlocksReview;
