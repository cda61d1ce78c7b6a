import type {
	AnyHoc,
	Contract,
	ContractOf,
	Hoc,
	Mismatches,
	NoProps,
	Refuse,
	Without,
} from './types';

interface Chain extends Contract {
	mismatches: unknown;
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

/** A list of wrappers as one, joined from the innermost outwards. */
type ChainOf< Hocs > = Hocs extends [
	infer First extends AnyHoc,
	...infer Rest,
]
	? Join< ContractOf< First >, ChainOf< Rest > >
	: { injected: NoProps; needed: NoProps; mismatches: never };

/**
 * Joins any number of higher-order components into one: `compose( a, b )( C )` is `a( b( C ) )`.
 *
 * It is a compile error if one injects a prop that a later one cannot take, or if the component cannot.
 *
 * @param hocs From the outermost to the innermost.
 */
export function compose< Hocs extends [ AnyHoc, ...AnyHoc[] ] >(
	...hocs: Hocs & Refuse< ChainOf< Hocs >[ 'mismatches' ] >
): Hoc< ChainOf< Hocs >[ 'injected' ], ChainOf< Hocs >[ 'needed' ] >;
export function compose( ...hocs: AnyHoc[] ): ( Inner: never ) => unknown {
	return ( Inner ) =>
		hocs.reduceRight< unknown >(
			( Component, hoc ) => hoc( Component as never ),
			Inner
		);
}
