import { createHoc, forwardProps } from './create-hoc';
import type { Hoc, NoProps } from './types';

/**
 * Mounts a component only while a test passes. The outer props are the component's merged with the test's.
 *
 * @param predicate Decides from the outer props.
 */
export function withCondition< Needed extends object = NoProps >(
	predicate: ( props: Needed ) => boolean
): Hoc< NoProps, Needed > {
	return createHoc< NoProps, Needed >( 'withCondition', ( Inner ) =>
		forwardProps( ( props: Needed, ref ) =>
			predicate( props ) ? <Inner { ...props } ref={ ref } /> : null
		)
	);
}
