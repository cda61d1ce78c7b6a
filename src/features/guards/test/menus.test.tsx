import { fireEvent, screen } from '@testing-library/dom';
import { BlockInspector } from '@wordpress/block-editor';
import {
	block,
	chooseOption,
	click,
	column,
	columns,
	DRAFT,
	edit,
	expectEdit,
	expectRefusal,
	fields,
	group,
	h,
	LINKED,
	openPost,
	outline,
	p,
	scheduled,
	selectBlocks,
	show,
	STAGED,
} from '../../../../tests/editor';

const option = ( name: string, first: string, last?: string ) => async () => {
	await selectBlocks( first, last );
	await chooseOption( name );
};

const invalid = block( 'heading', '<h2 title="Odd">Secret</h2>', scheduled() );
const missing = ( inner: string, attributes?: typeof DRAFT ) =>
	block( 'gone/box', `<div>${ inner }</div>`, attributes );
const end = fields( { unpublishAt: '2095-01-01T00:00:00Z' } );

/** A name, the document, the edit, and the outline afterwards. */
const CASES = [
	[
		'group',
		p( 'Secret', STAGED ),
		option( 'Group', 'Secret' ),
		'*group@2091#b>a(p:Secret)',
	],
	[
		'group a mix',
		p( 'Same', LINKED ) + p( 'Same', STAGED ) + h( 'End' ),
		option( 'Group', 'Same', 'End' ),
		'group(p#a:Same *p@2091#b>a:Same heading:End)',
	],
	[
		'ungroup',
		group(
			p( 'A' ) +
				p( 'B', DRAFT ) +
				p( 'C', scheduled( 2090 ) ) +
				p( 'D', scheduled( 2092 ) ),
			STAGED
		),
		option( 'Ungroup', 'group' ),
		'*p@2091#b>a:A *p:B *p@2091:C *p@2092:D',
	],
	[
		'ungroup what has an end',
		group( p( 'A' ), end ),
		option( 'Ungroup', 'group' ),
		'p~2095:A',
	],
	[
		'ungroup what cannot be marked',
		group(
			block( 'html', '<b>Secret</b>' ) + block( 'more', '<!--more-->' ),
			DRAFT
		),
		option( 'Ungroup', 'group' ),
		'*group(html) *group(more)',
	],
	[
		'ungroup a draft column',
		columns( column( p( 'Live' ) ) + column( p( 'Secret' ), DRAFT ) ),
		option( 'Ungroup', 'columns' ),
		'p:Live *p:Secret',
	],
	[
		'duplicate',
		p( 'Live', LINKED ) + p( 'Secret', STAGED ),
		option( 'Duplicate', 'Secret' ),
		'p#a:Live *p@2091#b>a:Secret *p@2091#new:Secret',
	],
	[
		'duplicate a pair',
		p( 'Live', LINKED ) + p( 'Secret', STAGED ),
		option( 'Duplicate', 'Live', 'Secret' ),
		'p#a:Live *p@2091#b>a:Secret p#new:Live *p@2091#new>new:Secret',
	],
	[
		'add after',
		p( 'Secret', DRAFT ),
		option( 'Add after', 'Secret' ),
		'*p:Secret p',
	],
	[
		'recover',
		invalid,
		() => click( 'Attempt recovery' ),
		'*heading@2091:Secret',
	],
	[
		'keep a missing block as HTML',
		missing( 'Secret', DRAFT ),
		() => click( 'Keep as HTML' ),
		'*group(html)',
	],
];

test.each( CASES )( '%s', ( _, markup, change, expected ) =>
	expectEdit( markup, change, expected )
);

test( 'a missing block with a draft inside is not kept as HTML', () =>
	expectRefusal( missing( p( 'Secret', DRAFT ) ), () =>
		click( 'Keep as HTML' )
	) );

test.each( [
	[ 'Convert to HTML', '*group@2091(html)' ],
	[ 'Convert to Blocks', '*heading@2091:Secret' ],
] )( 'resolve an invalid block with %s', ( choice, expected ) =>
	expectEdit(
		invalid,
		async () => {
			for ( const name of [ 'More options', 'Resolve', choice ] ) {
				await click( name );
			}
		},
		expected
	)
);

test( 'edit as HTML', async () => {
	await openPost( p( 'Secret', STAGED ) );
	await option( 'Edit as HTML', 'Secret' )();
	const field = screen.getByDisplayValue( /Secret/ );
	await edit( () =>
		fireEvent.change( field, { target: { value: '<p>Edited</p>' } } )
	);
	await edit( () => fireEvent.focusOut( field ) );
	expect( outline() ).toBe( '*p@2091#b>a:Edited' );
} );

test( 'change the number of columns', () =>
	expectEdit(
		columns( column( p( 'Secret' ), STAGED ) ),
		async () => {
			await selectBlocks( 'columns' );
			await show( <BlockInspector /> );
			const field = screen.getByLabelText( 'Columns', {
				selector: '[type=range]',
			} );
			await edit( () =>
				fireEvent.change( field, { target: { value: '2' } } )
			);
		},
		'columns(*column@2091#b>a(p:Secret) column)'
	) );
