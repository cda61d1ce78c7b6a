import { Fragment, useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { MouseEvent } from 'react';
import { toRequestError } from '../../../store/request-error';
import { addressOf } from '../../releases/screen/change-facts';
import { ChangeLine } from './change-line';
import { config } from './config';
import { fetchStops, pageOf, type Stop, type StopPage } from './requests';

interface Props {
	/** That of the change that the review is at, or -1. */
	position: number;
	onChoose: ( stop: Stop ) => void;
}

/** A page of the changes, under the titles of where they are. */
export function List( { position, onChoose }: Props ) {
	const [ page, setPage ] = useState( pageOf( position ) );
	const [ shown, setShown ] = useState< StopPage & { page: number } >();
	const [ error, setError ] = useState( '' );

	useEffect( () => {
		let isWanted = true;
		setError( '' );
		fetchStops( page ).then(
			( stops ) => isWanted && setShown( { ...stops, page } ),
			( reason ) => setError( toRequestError( reason ).message )
		);
		return () => {
			isWanted = false;
		};
	}, [ page ] );

	if ( ! shown ) {
		return (
			<p role="status">{ error || __( 'Loading…', 'draft-blocks' ) }</p>
		);
	}

	const pageCount = Math.ceil( shown.total / config.perPage );
	const step = ( label: string, to: number ) => {
		const isPage = to >= 0 && to < pageCount;
		return (
			<button
				aria-disabled={ ! isPage }
				onClick={ () => isPage && setPage( to ) }
			>
				{ label }
			</button>
		);
	};
	const row = ( stop: Stop, index: number ) => {
		const choose = ( event: MouseEvent< HTMLElement > ) => {
			if ( ! event.metaKey && ! event.ctrlKey && ! event.shiftKey ) {
				event.preventDefault();
				event.currentTarget.closest( 'dialog' )?.close();
				onChoose( stop );
			}
		};
		return (
			<Fragment key={ stop.id }>
				{ stop.source !== shown.items[ index - 1 ]?.source && (
					<h3>
						<bdi>{ stop.title }</bdi>
					</h3>
				) }
				<a
					href={ addressOf( stop, stop.href ?? '' ) }
					aria-current={ stop.position === position }
					onClick={ choose }
				>
					<ChangeLine change={ stop } />
				</a>
			</Fragment>
		);
	};

	return (
		<>
			<div key={ shown.page } className="draft-blocks-review__list">
				{ shown.items.map( row ) }
				{ shown.total === 0 && (
					<p>
						{ __(
							'There are no changes to show.',
							'draft-blocks'
						) }
					</p>
				) }
			</div>
			{ error && <p role="alert">{ error }</p> }
			{ pageCount > 1 && (
				<div className="draft-blocks-review__pager">
					{ step( __( 'Previous page', 'draft-blocks' ), page - 1 ) }
					<span role="status">
						{ sprintf(
							/* translators: 1: how many are done. 2: how many there are. */
							__( '%1$d of %2$d', 'draft-blocks' ),
							shown.page + 1,
							pageCount
						) }
					</span>
					{ step( __( 'Next page', 'draft-blocks' ), page + 1 ) }
				</div>
			) }
		</>
	);
}
