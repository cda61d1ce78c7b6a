/**
 * Takes `--name` or `--name=value` out of a list, leaving the rest for the program that a tool wraps.
 *
 * @param args The arguments; changed in place.
 * @param name The option's name.
 * @return Its value, an empty string for a bare flag, or undefined if it is absent.
 */
export function takeOption( args: string[], name: string ): string | undefined {
	const flag = `--${ name }`;
	const index = args.findIndex(
		( arg ) => arg === flag || arg.startsWith( `${ flag }=` )
	);
	return index < 0
		? undefined
		: args.splice( index, 1 )[ 0 ]?.slice( flag.length + 1 );
}

export function takeFlag( args: string[], name: string ): boolean {
	return takeOption( args, name ) !== undefined;
}
