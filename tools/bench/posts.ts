/**
 * The content that is measured: sections of five blocks, each a group with a heading and three paragraphs.
 */
const TEXT =
	'Ordinary words of an ordinary length, with <strong>some weight</strong> and <a href="https://example.com/page">a link</a>, fill about two lines of the page.';

/** What becomes of every fifth section, or of each section's last paragraph. */
type Drafts = 'none' | 'sections' | 'sections deleted' | 'paragraphs';

function block( name: string, attributes: object, html: string ): string {
	const json = JSON.stringify( attributes );
	const opener = json === '{}' ? name : `${ name } ${ json }`;
	return `<!-- wp:${ opener } -->\n${ html }\n<!-- /wp:${ name } -->`;
}

function section( number: number, drafts: Drafts ): string {
	const isFifth = number % 5 === 0;
	if ( isFifth && drafts === 'sections deleted' ) {
		return '';
	}
	const mark = ( isDraft: boolean ) =>
		isDraft ? { isBlockDraft: true } : {};
	const children = [
		block(
			'heading',
			{},
			`<h2 class="wp-block-heading">Section ${ number }</h2>`
		),
		block( 'paragraph', {}, `<p>First of ${ number }. ${ TEXT }</p>` ),
		block(
			'paragraph',
			{ fontSize: 'small' },
			`<p class="has-small-font-size">Second of ${ number }. ${ TEXT }</p>`
		),
		block(
			'paragraph',
			mark( drafts === 'paragraphs' ),
			`<p>Third of ${ number }. ${ TEXT }</p>`
		),
	];
	return block(
		'group',
		{
			layout: { type: 'constrained' },
			...mark( isFifth && drafts === 'sections' ),
		},
		`<div class="wp-block-group">${ children.join( '\n\n' ) }</div>`
	);
}

export function markup( blocks: number, drafts: Drafts ): string {
	return Array.from( { length: blocks / 5 }, ( _, index ) =>
		section( index + 1, drafts )
	)
		.filter( Boolean )
		.join( '\n\n' );
}
