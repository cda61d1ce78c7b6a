import { createHigherOrderComponent } from '@wordpress/compose';
import { forwardRef } from '@wordpress/element';
import type {
	ComponentType,
	ForwardedRef,
	ReactNode,
	RefAttributes,
} from 'react';
import type { Hoc, NoProps } from './types';

/** How a wrapper sees the component inside it: it takes a ref, and whatever it is handed. */
type Wrapped< Props > = ComponentType< Props & RefAttributes< unknown > >;

interface Nameable {
	displayName?: string | undefined;
	name?: string;
	/** The function inside `forwardRef`. */
	render?: Nameable;
	/** The component inside `memo`. */
	type?: Nameable;
}

function nameOf( { displayName, name, render, type }: Nameable ): string {
	const inner = render ?? type;
	return displayName || name || ( inner ? nameOf( inner ) : 'Component' );
}

/**
 * Makes a typed higher-order component whose results are named `WithX(Inner)`.
 *
 * @param name Such as `withX`.
 * @param wrap Returns a new component, which must hand its ref and all its props on to `Inner`.
 */
export function createHoc< Injected = NoProps, Needed = NoProps >(
	name: string,
	wrap: ( Inner: Wrapped< Injected & Needed > ) => Wrapped< Needed >
): Hoc< Injected, Needed > {
	const enhance = createHigherOrderComponent( wrap, name );

	const hoc = ( Inner: Wrapped< Injected & Needed > ) => {
		const Outer = enhance( Inner );
		// Core does not look inside `memo` and `forwardRef`, and calls them all "Component".
		Outer.displayName = String( Outer.displayName ).replace(
			/\(Component\)$/,
			() => `(${ nameOf( Inner ) })`
		);
		return Outer;
	};

	// TypeScript cannot follow props through a spread, so `Hoc` checks them where a component is wrapped.
	return hoc as unknown as Hoc< Injected, Needed >;
}

/**
 * `forwardRef` for props that are still a type parameter, which React's own signature cannot resolve.
 *
 * @param render Renders the wrapper.
 */
export const forwardProps = forwardRef as < Props >(
	render: ( props: Props, ref: ForwardedRef< unknown > ) => ReactNode
) => Wrapped< Props >;
