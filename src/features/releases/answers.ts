import { __ } from '@wordpress/i18n';

/** What a guest or a user can say of a release. */
export const ANSWER_LABELS = {
	'looks-good': __( 'Looks good', 'draft-blocks' ),
	'needs-changes': __( 'Needs changes', 'draft-blocks' ),
};

export type Answer = keyof typeof ANSWER_LABELS;

export const ANSWERS = Object.keys( ANSWER_LABELS ) as Answer[];

export const ANSWER_HELP = __(
	'The release’s owner gets an email. An answer neither publishes the release nor holds it back.',
	'draft-blocks'
);

export const ANSWER_SENT = __( 'Your answer has been sent.', 'draft-blocks' );
