/**
 * What the higher-order components accept and refuse. `tsc` checks this file; nothing runs it.
 */
import { Component, createRef, forwardRef } from '@wordpress/element';
import { compose, withCondition, withInjectedProps, withMemo } from '..';

declare function Label( props: { text: string; id: string | number } ): null;
declare function NarrowLabel( props: { text: string; id: string } ): null;
declare function Plain( props: { text: string } ): null;
declare function Shape(
	props: { id: string | number } & (
		{ kind: 'circle'; radius: number } | { kind: 'square'; side: number }
	)
): null;
declare class Panel extends Component< { text: string } > {
	open(): void;
}
const Input = forwardRef< HTMLInputElement, { text: string } >( () => null );

const withId = withInjectedProps( 'withId', (): { id: string | number } => ( {
	id: 1,
} ) );
const withLength = withInjectedProps(
	'withLength',
	( { text }: { text: string } ) => ( { length: text.length } )
);
const ifOpen = withCondition( ( { isOpen }: { isOpen: boolean } ) => isOpen );
const ifId = withCondition( ( { id }: { id: string | number } ) => !! id );
const ifStringId = withCondition( ( { id }: { id: string } ) => !! id );
const ifNumericText = withCondition(
	( { text }: { text: number } ) => !! text
);

export function injection() {
	const Injected = withId( Label );
	const Undeclared = withId( Plain );
	const Measured = withLength( () => null );
	const Union = withId( Shape );
	// @ts-expect-error `string` does not take every `string | number`.
	withId( NarrowLabel );

	return [
		<Injected key="injected props leave the outer type" text="a" />,
		// @ts-expect-error The injected prop cannot be passed.
		<Injected key="passed" text="a" id="b" />,
		// @ts-expect-error The other props are still required.
		<Injected key="missing" />,
		<Undeclared key="a prop need not be declared" text="a" />,
		<Measured key="what the wrapper reads joins the type" text="a" />,
		// @ts-expect-error The wrapper needs `text`.
		<Measured key="missing" />,
		<Union key="a union stays a union" kind="circle" radius={ 1 } />,
		// @ts-expect-error A circle has no side.
		<Union key="mixed" kind="circle" side={ 1 } />,
	];
}

export function condition() {
	const Conditional = ifOpen( Plain );
	// @ts-expect-error `text` cannot be both a string and a number.
	ifNumericText( Plain );

	return [
		<Conditional key="the props are merged" text="a" isOpen />,
		// @ts-expect-error The predicate's prop is required.
		<Conditional key="no isOpen" text="a" />,
		// @ts-expect-error So is the component's.
		<Conditional key="no text" isOpen />,
	];
}

export function memoising() {
	const Memo = withMemo( Plain );

	return [
		<Memo key="the props are kept" text="a" />,
		// @ts-expect-error A wrong type.
		<Memo key="wrong" text={ 1 } />,
		// @ts-expect-error An unknown prop.
		<Memo key="unknown" text="a" other />,
	];
}

export function composing() {
	const Chained = compose( withMemo, ifOpen, withId, ifId )( Label );
	const Nested = compose( ifOpen, compose( withId, withMemo ) )( Label );
	const TestedFirst = compose( ifId, withId )( Label );
	// @ts-expect-error The component cannot take what the chain injects.
	compose( withMemo, withId, ifOpen )( NarrowLabel );
	// @ts-expect-error A later wrapper cannot take what an earlier one injects.
	compose( withId, withMemo, ifStringId );
	// @ts-expect-error Two wrappers disagree about `text`.
	compose( withLength, ifNumericText );
	// @ts-expect-error Nothing is known of this wrapper's props.
	compose( withMemo, ( Inner: typeof Plain ) => Inner );

	return [
		<Chained key="types pass along the chain" text="a" isOpen />,
		// @ts-expect-error `id` is injected on the way.
		<Chained key="injected" text="a" isOpen id="b" />,
		// @ts-expect-error `isOpen` is needed on the way.
		<Chained key="needed" text="a" />,
		<Nested key="a chain is a wrapper too" text="a" isOpen />,
		<TestedFirst key="order matters" text="a" id="b" />,
		// @ts-expect-error `id` is read before it is injected.
		<TestedFirst key="too late" text="a" />,
	];
}

export function refs() {
	const chain = compose( withMemo, ifOpen, withId );
	const ChainedInput = chain( Input );
	const ChainedPanel = chain( Panel );
	const ChainedPlain = chain( Plain );
	const input = createRef< HTMLInputElement >();
	const panel = createRef< Panel >();

	return [
		<ChainedInput key="an element" text="a" isOpen ref={ input } />,
		<ChainedPanel key="an instance" text="a" isOpen ref={ panel } />,
		// @ts-expect-error A ref to something else.
		<ChainedInput key="wrong" text="a" isOpen ref={ panel } />,
		// @ts-expect-error A plain function takes no ref, so this one would stay null.
		<ChainedPlain key="none" text="a" isOpen ref={ input } />,
	];
}
