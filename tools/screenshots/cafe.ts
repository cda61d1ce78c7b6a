/**
 * The page in the guide's screenshots: a staged change, a scheduled draft and a plain draft.
 */
import { block, paragraph } from '../../tests/e2e/support/draft-controls';

const draft = ( draftBlocks?: object ) => ( {
	isBlockDraft: true,
	metadata: draftBlocks && { draftBlocks },
} );

function card( title: string, text: string, color: string, fields: object ) {
	const heading = block(
		'heading',
		`<h3 class="wp-block-heading">${ title }</h3>`,
		{ level: 3 }
	);
	return block(
		'group',
		`<div class="wp-block-group has-background" style="background-color:${ color };padding:24px">${ heading }${ paragraph( text ) }</div>`,
		{
			style: {
				color: { background: color },
				spacing: { padding: '24px' },
			},
			...fields,
		}
	);
}

const year = new Date().getFullYear() + 1;

export const CAFE = {
	title: 'Harbour Café',
	status: 'publish',
	content: [
		paragraph( 'Coffee, cake and a view of the boats.' ),
		paragraph( 'We are open Tuesday to Saturday, from 9 until 5.', {
			metadata: { draftBlocks: { id: 'hours' } },
		} ),
		paragraph(
			'We are open every day, from 8 until sunset.',
			draft( { replaces: 'hours' } )
		),
		card(
			'The summer terrace is open',
			'Forty seats by the water, and ice cream made upstairs.',
			'#fdf3d8',
			draft( { publishAt: `${ year }-06-01T07:00:00Z` } )
		),
		paragraph( 'Live music on Fridays: the line-up is to come.', draft() ),
	].join( '\n\n' ),
};
