/**
 * The part of `@wordpress/commands` that this plugin uses. The package ships no types.
 */
declare module '@wordpress/commands' {
	export interface Command {
		name: string;
		label: string;
		searchLabel?: string;
		icon?: import( 'react' ).JSX.Element;
		callback: ( palette: { close: () => void } ) => void;
	}

	export function useCommandLoader( loader: {
		name: string;
		/** Called as a hook, and only while the palette is open. */
		hook: ( query: { search: string } ) => {
			commands: Command[];
			isLoading: boolean;
		};
		/** Where the commands are listed before anything is typed. */
		context?: string;
	} ): void;
}
