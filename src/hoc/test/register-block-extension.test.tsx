import { render, screen } from '@testing-library/react';
import { addFilter, applyFilters, removeAllFilters } from '@wordpress/hooks';
import type { ComponentType } from 'react';
import { registerBlockExtension } from '..';
import type { WrapperProps } from '..';

type Block = ComponentType< Record< string, unknown > >;

beforeEach( () => {
	removeAllFilters( 'blocks.registerBlockType', '' );
	removeAllFilters( 'editor.BlockListBlock', '' );
	registerBlockExtension( {
		name: 'example/tone',
		attributes: { tone: { type: 'string', default: 'calm' } },
		appliesTo: ( blockName ) => blockName !== 'example/other',
		getWrapperProps: ( { tone } ) =>
			tone !== 'calm' && { className: `is-${ tone }` },
	} );
} );

describe( 'attributes', () => {
	const tone = { type: 'string', default: 'calm' };
	const size = { type: 'number' };

	it.each( [
		[ 'example/block', null, { tone } ],
		[ 'example/block', { size }, { size, tone } ],
		[
			'example/block',
			{ tone: { default: 'loud' } },
			{ tone: { ...tone, default: 'loud' } },
		],
		[ 'example/other', { size }, { size } ],
	] )( 'of %s, given %j', ( name, attributes, expected ) => {
		expect(
			applyFilters( 'blocks.registerBlockType', { attributes }, name )
		).toEqual( { attributes: expected } );
	} );

	it( 'go only to the listed block types that the rule also picks', () => {
		registerBlockExtension( {
			name: 'example/size',
			attributes: { size: { type: 'number' } },
			blockTypes: [ 'example/other', 'example/refused' ],
			appliesTo: ( blockName ) => blockName !== 'example/refused',
		} );
		const settingsOf = ( name: string ) =>
			applyFilters( 'blocks.registerBlockType', {}, name );

		expect( settingsOf( 'example/other' ) ).toEqual( {
			attributes: { size },
		} );
		for ( const name of [ 'example/refused', 'example/unlisted' ] ) {
			expect( settingsOf( name ) ).toEqual( { attributes: { tone } } );
		}
	} );
} );

describe( 'the wrapper class', () => {
	function Wrapper( { wrapperProps }: { wrapperProps?: WrapperProps } ) {
		return <input { ...wrapperProps } />;
	}

	it.each( [
		[ 'example/block', 'loud', 'theirs is-loud' ],
		[ 'example/block', 'calm', 'theirs' ],
		[ 'example/other', 'loud', 'theirs' ],
	] )( 'of a %s that is %s is "%s"', ( name, tone, expected ) => {
		addFilter(
			'editor.BlockListBlock',
			'example/careless',
			( Inner: Block ) => ( props: object ) => (
				<Inner { ...props } wrapperProps={ { className: 'theirs' } } />
			)
		);
		const Filtered = applyFilters(
			'editor.BlockListBlock',
			Wrapper
		) as Block;

		render( <Filtered name={ name } attributes={ { tone } } /> );

		expect( screen.getByRole( 'textbox' ).className ).toBe( expected );
	} );
} );
