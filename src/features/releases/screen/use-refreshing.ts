import { useDispatch } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store } from '../../overview/store';

const USUAL_MILLISECONDS = 30000;
const BUSY_MILLISECONDS = 4000;

/**
 * Keeps what is shown up to date: the clock publishes releases, and members are added in other tabs.
 *
 * @param isBusy Whether the site is writing a release's pages.
 */
export function useRefreshing( isBusy: boolean ): void {
	const { refreshDrafts } = useDispatch( store );

	useEffect( () => {
		const refresh = () => document.hidden || refreshDrafts();
		const timer = setInterval(
			refresh,
			isBusy ? BUSY_MILLISECONDS : USUAL_MILLISECONDS
		);
		document.addEventListener( 'visibilitychange', refresh );
		return () => {
			clearInterval( timer );
			document.removeEventListener( 'visibilitychange', refresh );
		};
	}, [ isBusy, refreshDrafts ] );
}
