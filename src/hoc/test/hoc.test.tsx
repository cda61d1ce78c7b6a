import { render, screen } from '@testing-library/react';
import {
	Component,
	createRef,
	forwardRef,
	memo,
	useState,
} from '@wordpress/element';
import { compose, withCondition, withInjectedProps, withMemo } from '..';

const withId = withInjectedProps( 'withId', function useId() {
	const [ id ] = useState( 'injected' );
	return { id };
} );
const ifOpen = withCondition( ( { isOpen }: { isOpen: boolean } ) => isOpen );
const chain = compose( withMemo, ifOpen, withId );

const Input = forwardRef< HTMLInputElement, { id: string } >( function Field(
	{ id },
	ref
) {
	return <input id={ id } ref={ ref } />;
} );

class Panel extends Component {
	override render() {
		return null;
	}
}

describe( 'refs', () => {
	it( 'reach an element through the whole chain, while it is mounted', () => {
		const Chained = chain( Input );
		const ref = createRef< HTMLInputElement >();

		const { rerender } = render( <Chained isOpen ref={ ref } /> );
		expect( ref.current ).toBe( screen.getByRole( 'textbox' ) );
		expect( ref.current?.id ).toBe( 'injected' );

		rerender( <Chained isOpen={ false } ref={ ref } /> );
		expect( ref.current ).toBeNull();
		expect( screen.queryByRole( 'textbox' ) ).toBeNull();
	} );

	it( 'reach a class instance', () => {
		const Chained = chain( Panel );
		const ref = createRef< Panel >();

		render( <Chained isOpen ref={ ref } /> );

		expect( ref.current ).toBeInstanceOf( Panel );
	} );
} );

describe( 'display names', () => {
	function Plain() {
		return null;
	}

	it( 'nest from the outermost wrapper inwards', () => {
		expect( chain( Plain ).displayName ).toBe(
			'WithMemo(WithCondition(WithId(Plain)))'
		);
	} );

	it( 'name every kind of component', () => {
		expect( withId( Panel ).displayName ).toBe( 'WithId(Panel)' );
		expect( withId( Input ).displayName ).toBe( 'WithId(Field)' );
		expect( withId( memo( Input ) ).displayName ).toBe( 'WithId(Field)' );
		expect( withId( () => null ).displayName ).toBe( 'WithId(Component)' );
	} );
} );

describe( 'props', () => {
	it( 'that are injected win over any that are spread in', () => {
		const Injected = withId( Input );
		const stray: object = { id: 'stray' };

		render( <Injected { ...stray } /> );

		expect( screen.getByRole( 'textbox' ).id ).toBe( 'injected' );
	} );

	it( 'render a memoised component only when they change', () => {
		const Inner = jest.fn( ( { text }: { text: string } ) => text );
		const Memo = withMemo( Inner );

		const { rerender } = render( <Memo text="a" /> );
		rerender( <Memo text="a" /> );
		expect( Inner ).toHaveBeenCalledTimes( 1 );

		rerender( <Memo text="b" /> );
		expect( Inner ).toHaveBeenCalledTimes( 2 );
	} );
} );
