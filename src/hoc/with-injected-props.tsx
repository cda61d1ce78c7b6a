import { createHoc, forwardProps } from './create-hoc';
import type { Hoc, NoProps } from './types';

/**
 * Supplies props, so that callers no longer pass them.
 *
 * A component need not declare an injected prop. If it does, its type must take every value that can be injected.
 *
 * @param name     For display names, such as `withPostTitle`.
 * @param useProps Computes the props from the outer ones. It may call hooks.
 */
export function withInjectedProps<
	Injected extends object,
	Needed extends object = NoProps,
>(
	name: string,
	useProps: ( props: Needed ) => Injected
): Hoc< Injected, Needed > {
	return createHoc< Injected, Needed >( name, ( Inner ) =>
		forwardProps( function InjectProps( props: Needed, ref ) {
			return <Inner { ...props } { ...useProps( props ) } ref={ ref } />;
		} )
	);
}
