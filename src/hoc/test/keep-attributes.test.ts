/**
 * An extension's values through edits, in WordPress's block editor.
 */
import {
	getBlockFromExample,
	getBlockTypes,
	getPossibleBlockTransformations,
	parse,
	serialize,
	switchToBlockType,
} from '@wordpress/blocks';
import { fireEvent } from '@testing-library/dom';
import {
	block,
	caret,
	chooseOption,
	column,
	columns,
	edit,
	group,
	h,
	li,
	list,
	openPost,
	p,
	paste,
	press,
	quote,
	savedMarkup,
	selectBlocks,
} from '../../../tests/editor';
import { registerBlockExtension } from '..';

registerBlockExtension( {
	name: 'example/on',
	attributes: { isOn: { type: 'boolean', default: false } },
} );
registerBlockExtension( {
	name: 'example/tone',
	attributes: { tone: { type: 'string' } },
	blockTypes: [ 'core/paragraph', 'core/list' ],
} );

const ON = { isOn: true };
const LOUD = { tone: 'loud' };

/** As in `+group(p:Text)`, with `+` for `isOn` and `!` for a tone. */
const outline = ( blocks ) =>
	blocks
		.map( ( { name, attributes: { isOn, tone, content }, innerBlocks } ) =>
			[
				isOn ? '+' : '',
				tone ? '!' : '',
				name.slice( 5 ).replace( 'paragraph', 'p' ),
				content?.length ? `:${ content }` : '',
				innerBlocks.length ? `(${ outline( innerBlocks ) })` : '',
			].join( '' )
		)
		.join( ' ' );

const saved = () => outline( parse( savedMarkup() ) );

test.each( [
	[ p( 'A', ON ), 'heading', '+heading:A' ],
	[ p( 'A' ), 'heading', 'heading:A' ],
	[ p( 'A', ON ) + p( 'AB' ), 'heading', '+heading:A heading:AB' ],
	[ p( 'A' ) + p( 'B', ON ), 'list', 'list(list-item:A +list-item:B)' ],
	[ p( 'A' ) + p( 'B', ON ), 'pullquote', '+pullquote' ],
	[ p( 'A', ON ), 'group', 'group(+p:A)' ],
	[ list( li( 'A' ) + li( 'B' ), ON ), 'paragraph', '+p:A +p:B' ],
	[ list( li( 'A' ) + li( 'B', ON ) ), 'paragraph', 'p:A +p:B' ],
	[ quote( p( 'A', ON ) + p( 'B' ), ON ), 'group', '+group(+p:A p:B)' ],
	[ p( 'A', LOUD ), 'list', '!list(list-item:A)' ],
	[ p( 'A', LOUD ), 'heading', 'heading:A' ],
] )( '%s turned into a %s is %s', ( markup, name, expected ) => {
	expect(
		outline( switchToBlockType( parse( markup ), `core/${ name }` ) )
	).toBe( expected );
} );

test( 'every transform of every example keeps the value over all the content', () => {
	const isCovered = ( { attributes, innerBlocks } ) =>
		attributes.isOn ||
		( innerBlocks.length > 0 && innerBlocks.every( isCovered ) );
	const lost = [];
	let count = 0;
	for ( const { name, example } of getBlockTypes().filter(
		( type ) => type.example && type.name.startsWith( 'core/' )
	) ) {
		const before = getBlockFromExample( name, {
			...example,
			attributes: { ...example.attributes, ...ON },
		} );
		for ( const {
			name: to,
			variationName,
		} of getPossibleBlockTransformations( [ before ] ) ) {
			const after = switchToBlockType( before, to, variationName ) ?? [];
			count += after.length;
			if ( ! parse( serialize( after ) ).every( isCovered ) ) {
				lost.push( `${ name } > ${ outline( after ) }` );
			}
		}
	}
	expect( lost ).toEqual( [] );
	expect( count ).toBeGreaterThan( 100 );
} );

test.each( [
	[ h( 'AB', ON ), 'A|B', 'Enter', '+heading:A +p:B' ],
	[ p( 'AB', ON ), 'A|B', 'Enter', '+p:A +p:B' ],
	[ p( 'A' ) + p( 'B', ON ), '|B', 'Backspace', '+p:AB' ],
	[ h( 'A' ) + p( 'B', ON ), 'A|', 'Delete', '+heading:AB' ],
	[
		list( li( 'A' ) ) + p( 'B', ON ),
		'|B',
		'Backspace',
		'list(list-item:A +list-item:B)',
	],
] )( 'in %s, at %s, %s gives %s', async ( markup, at, key, expected ) => {
	await openPost( markup );
	await caret( at );
	await press( key );
	expect( saved() ).toBe( expected );
} );

test.each( [
	[
		group( p( 'A' ) + block( 'archives', '' ), ON ),
		'group',
		'+p:A +archives',
	],
	[
		columns( column( p( 'A' ) ) + column( block( 'archives', '' ), ON ) ),
		'columns',
		'p:A +archives',
	],
] )( 'ungrouping %s', async ( markup, name, expected ) => {
	await openPost( markup );
	await selectBlocks( name );
	await chooseOption( 'Ungroup' );
	expect( saved() ).toBe( expected );
} );

test.each( [
	[ p( 'AB' ), 'A|B', p( 'S', ON ), '+p:AS p:B' ],
	[ p( 'AB' ), 'A|B', h( 'S' ) + h( 'T', ON ), 'p:AS +p:TB' ],
	[ p( 'AB', ON ), 'A|B', p( 'S' ), '+p:AS +p:B' ],
	[
		list( li( 'AB' ) ),
		'A|B',
		p( 'S', ON ),
		'list(+list-item:AS list-item:B)',
	],
] )(
	'in %s, at %s, pasting %s gives %s',
	async ( markup, at, pasted, expected ) => {
		await openPost( markup );
		await caret( at );
		await paste( pasted );
		expect( saved() ).toBe( expected );
	}
);

test( 'a typed prefix keeps the value', async () => {
	await openPost( p( '## A', ON ) );
	await caret( '## |A' );
	await edit( () =>
		fireEvent.input( document.querySelector( '.rich-text' ), {
			inputType: 'insertText',
			data: ' ',
		} )
	);
	expect( saved() ).toBe( '+heading:A' );
} );
