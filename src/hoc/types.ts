/**
 * The types behind the higher-order components.
 */
import type { JSX, NamedExoticComponent, RefAttributes } from 'react';

/** No props at all. */
export type NoProps = Record< never, never >;

/** A function, class, `memo` or `forwardRef` component, whatever its props. */
export type AnyComponent =
	( ( props: never ) => unknown ) | ( new ( props: never ) => unknown );

/** What JSX may pass to a component. `ref` is among them only if the component takes one. */
export type PropsOf< Component > = Component extends (
	props: infer Props
) => unknown
	? Props
	: Component extends new ( props: never ) => infer Instance
		? ClassProps< Component, Instance >
		: never;

type ClassProps< Class, Instance > = Instance extends { props: infer Props }
	? JSX.LibraryManagedAttributes< Class, Props > & RefAttributes< Instance >
	: never;

/** Like `Omit`, but a union of props stays a union. */
export type Without< Props, Removed > = Props extends unknown
	? Omit< Props, keyof Removed >
	: never;

/** Names the props whose declared type does not take every value that is injected. */
type TooNarrow< Props, Injected > = Props extends unknown
	? {
			[
				Name in keyof Props & keyof Injected
			]: Injected[ Name ] extends Props[ Name ] ? never : Name;
		}[ keyof Props & keyof Injected ]
	: never;

/** Names the props that both sides declare, with types that no value can satisfy. */
type Contradictory< A, B > = {
	[ Name in keyof A & keyof B ]: Required< A >[ Name ] &
		Required< B >[ Name ] extends never
		? Name
		: never;
}[ keyof A & keyof B ];

/** Names the props on which a component and a wrapper disagree. */
export type Mismatches< Props, Injected, Needed > =
	| TooNarrow< Props, Injected >
	| Contradictory< Without< Props, Injected >, Needed >;

/** Intersected with a parameter's type, turns any mismatch into a compile error that names the props. */
export type Refuse< Names > = [ Names ] extends [ never ]
	? unknown
	: { mismatchedProps: Names };

declare const contract: unique symbol;

/**
 * A higher-order component, described by what it does to props.
 *
 * `Injected` are the props that it supplies, which leave the outer type. `Needed` are the props that it reads,
 * which join the outer type. All others, `ref` included, pass through.
 */
export interface Hoc< Injected = NoProps, Needed = NoProps > {
	< Component extends AnyComponent >(
		Inner: Component &
			Refuse< Mismatches< PropsOf< Component >, Injected, Needed > >
	): NamedExoticComponent<
		Without< PropsOf< Component >, Injected > & Needed
	>;

	/** Exists only in types, for `compose` to read. */
	readonly [ contract ]: { injected: Injected; needed: Needed };
}

export interface Contract {
	injected: unknown;
	needed: unknown;
}

/** Any higher-order component made by `createHoc`. Nothing is known of what another one does to props. */
export interface AnyHoc {
	( Inner: never ): unknown;
	readonly [ contract ]: Contract;
}

/** Reads back a higher-order component's two type arguments. */
export type ContractOf< Wrapper extends AnyHoc > = Wrapper[ typeof contract ];
