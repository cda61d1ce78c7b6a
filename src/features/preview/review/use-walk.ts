/**
 * Walks from change to change. The address's fragment names the change that the review is at.
 */
import { useEffect, useState } from '@wordpress/element';
import { toRequestError } from '../../../store/request-error';
import {
	addressOf,
	readFragment,
	viewOf,
	writeFragment,
} from '../../releases/screen/change-facts';
import { config, type View } from './config';
import {
	findBlock,
	findText,
	markCurrent,
	readPlace,
	restorePlace,
	reveal,
} from './place';
import {
	fetchFingerprint,
	fetchNeighbour,
	fetchStops,
	pageOf,
	type Stop,
} from './requests';
import { recall, remember } from './session';
import { focusControl } from './shadow';

interface Walk {
	/** Missing until the list has arrived. */
	total?: number;
	stop?: Stop | undefined;
	error?: string | undefined;
}

/** What the page before this one has left for it. */
const arrival = recall();
remember( { place: undefined, focus: undefined } );

function findStop( stop: Stop ) {
	const text = stop[ config.view ?? 'after' ];

	return stop.change === 'value' ? findText( text ) : findBlock( stop.id );
}

function show( element: Element | null | undefined, scrolls: boolean ) {
	markCurrent( element ?? null );
	if ( scrolls ) {
		reveal( element ?? null );
	}
}

function isThisPage( href: string ) {
	const [ here, there ] = [ window.location.href, href ].map( ( address ) => {
		const url = new URL( address, window.location.href );
		url.searchParams.sort();
		return url.origin + url.pathname + url.search;
	} );

	return here === there;
}

/** Gives the address to load for a stop, if any. A change in the header, say, needs no other page. */
function findWay( stop: Stop ) {
	const address = stop.href && addressOf( stop, stop.href );
	const isHere = viewOf( stop ) === config.view && findBlock( stop.id );

	return ! address || isHere || isThisPage( address ) ? null : address;
}

/** Loads this page in the other view, scrolled to the same place. The browser's Back button skips it. */
export function switchView( view: View ) {
	if ( view !== config.view ) {
		remember( { place: readPlace(), focus: `draft-blocks-${ view }` } );
		window.location.replace( config.views[ view ] + window.location.hash );
	}
}

async function findArrival(): Promise< Walk > {
	const { id, position } = readFragment( window.location.hash );
	const { items, total } = await fetchStops( pageOf( position ) );
	const stop = items.find( ( item ) => item.id === id );

	// After a switch, the page stays where it was.
	show( stop && findStop( stop ), !! stop && ! arrival.place );

	return { total, stop };
}

/** Takes up where the page before left off. It does not wait for the list, so that the page does not jump later. */
export function arrive() {
	const block = findBlock( readFragment( window.location.hash ).id );
	show( block, !! block && ! arrival.place );
	if ( arrival.place ) {
		restorePlace( arrival.place );
	}
}

export function useWalk() {
	const [ walk, setWalk ] = useState< Walk >( {} );
	const change = ( fields: Walk ) =>
		setWalk( ( earlier ) => ( {
			...earlier,
			error: undefined,
			...fields,
		} ) );
	const fail = ( reason: unknown ) =>
		change( { error: toRequestError( reason ).message } );

	useEffect( () => {
		focusControl( arrival.focus ?? '' );
		findArrival().then( change ).then( fetchFingerprint ).catch( fail );
		// eslint-disable-next-line react-hooks/exhaustive-deps -- Both only set the state.
	}, [] );

	/** `focus` is the ID of the control that has the focus afterwards, also on another page. */
	function goTo( stop: Stop, focus: string ) {
		const address = findWay( stop );
		if ( address ) {
			remember( { focus } );
			window.location.assign( address );
			return;
		}
		window.history.replaceState(
			window.history.state,
			'',
			writeFragment( stop )
		);
		change( { stop } );
		show( findStop( stop ), true );
		focusControl( focus );
	}

	const position = walk.stop?.position ?? -1;
	const move = ( step: 1 | -1, focus: string ) =>
		void fetchNeighbour( position, step )
			.then( ( stop ) => stop && goTo( stop, focus ) )
			.catch( fail );

	return { ...walk, position, goTo, move };
}
