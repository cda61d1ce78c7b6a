import type {
	AnyHoc,
	ContractOf,
	Hoc,
	Mismatches,
	NoProps,
	Refuse,
	Without,
} from './types';

interface Contract {
	injected: unknown;
	needed: unknown;
}

/** Two wrappers as one: what the outer injects, the inner no longer needs from callers. */
interface Join< Outer extends Contract, Inner extends Chain > {
	injected: Without< Outer[ 'injected' ], Inner[ 'injected' ] > &
		Inner[ 'injected' ];
	needed: Without< Inner[ 'needed' ], Outer[ 'injected' ] > &
		Outer[ 'needed' ];
	mismatches:
		| Inner[ 'mismatches' ]
		| Mismatches<
				Inner[ 'needed' ],
				Outer[ 'injected' ],
				Outer[ 'needed' ]
		  >;
}

interface Chain extends Contract {
	mismatches: unknown;
}

/** A list of wrappers as one, joined from the innermost outwards. */
type ChainOf< Hocs > = Hocs extends [ infer First, ...infer Rest ]
	? Join< Extract< ContractOf< First >, Contract >, ChainOf< Rest > >
	: { injected: NoProps; needed: NoProps; mismatches: never };

/** Refuses a wrapper that was not made by `createHoc`, since nothing is known of its props. */
type Typed< Hocs > = {
	[ Index in keyof Hocs ]: [ ContractOf< Hocs[ Index ] > ] extends [ never ]
		? never
		: unknown;
};

/**
 * Joins any number of higher-order components into one: `compose( a, b )( C )` is `a( b( C ) )`.
 *
 * It is a compile error if one injects a prop that a later one cannot take, or if the component cannot.
 *
 * @param hocs From the outermost to the innermost.
 */
export function compose< Hocs extends [ AnyHoc, ...AnyHoc[] ] >(
	...hocs: Hocs & Typed< Hocs > & Refuse< ChainOf< Hocs >[ 'mismatches' ] >
): Hoc< ChainOf< Hocs >[ 'injected' ], ChainOf< Hocs >[ 'needed' ] >;
export function compose( ...hocs: AnyHoc[] ): AnyHoc {
	return ( Inner ) =>
		hocs.reduceRight< unknown >(
			( Component, hoc ) => hoc( Component as never ),
			Inner
		);
}
