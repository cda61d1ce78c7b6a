import { Button } from '@wordpress/components';
import { Suspense, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Boundary } from '../boundary';
import { goToFix } from '../navigation';
import type { Place } from '../outcome';
import type { Row } from '../rows';
import { fixRow } from './fix';
import { StatusIcon, statusInWords } from './status';

const FIRST_PLACES = 5;

function Places( { places }: { places: Place[] } ) {
	const [ showsAll, setShowsAll ] = useState( false );
	const more = showsAll ? 0 : Math.max( 0, places.length - FIRST_PLACES );

	return (
		<ul className="draft-blocks-checklist__places">
			{ places
				.slice( 0, places.length - more )
				.map( ( { clientId, title, summary }, index ) => (
					<li key={ index }>
						<Button
							variant="link"
							onClick={ () => goToFix( clientId ) }
						>
							{ summary ? `${ title }: ${ summary }` : title }
						</Button>
					</li>
				) ) }
			{ more > 0 && (
				// It has the key of the next place, so focus stays where that appears.
				<li key={ FIRST_PLACES }>
					<Button
						variant="link"
						onClick={ () => setShowsAll( true ) }
					>
						{ sprintf(
							/* translators: %d: a number of blocks. */
							_n(
								'Show %d more',
								'Show %d more',
								more,
								'draft-blocks'
							),
							more
						) }
					</Button>
				</li>
			) }
		</ul>
	);
}

function Heading( { row }: { row: Row } ) {
	const { status, label, render: Render } = row;
	const icon = <StatusIcon status={ status } />;
	if ( Render && status !== 'error' && status !== 'pending' ) {
		// An item that is still loading must not hide the others.
		return (
			<Suspense
				fallback={ <Heading row={ { ...row, render: undefined } } /> }
			>
				<Render
					status={ status }
					renderStatusIcon={ () => icon }
					goToFix={ goToFix }
				/>
			</Suspense>
		);
	}

	return (
		<>
			{ icon }
			{ status === 'incomplete' ? (
				<Button variant="link" onClick={ () => fixRow( row ) }>
					{ label }
				</Button>
			) : (
				label
			) }
		</>
	);
}

function Content( { row }: { row: Row } ) {
	const { status, isRequired, message, places } = row;

	return (
		<>
			<div className="draft-blocks-checklist__label">
				<Heading row={ row } />
			</div>
			<div className="draft-blocks-checklist__details">
				<span>{ statusInWords( status ) }</span>
				{ isRequired && (
					<strong> · { __( 'Required', 'draft-blocks' ) }</strong>
				) }
				{ message && <p>{ message }</p> }
				{ !! places?.length && <Places places={ places } /> }
			</div>
		</>
	);
}

export function Item( { row }: { row: Row } ) {
	return (
		<li
			className={ `draft-blocks-checklist__item is-${ row.status }` }
			data-check={ row.name }
		>
			{ /* Only the drawing failed, so the status still stands. */ }
			<Boundary
				fallback={ ( reason ) => (
					<Content
						row={ {
							...row,
							render: undefined,
							message: sprintf(
								/* translators: %s: an error message. */
								__(
									'This item could not be shown: %s',
									'draft-blocks'
								),
								reason
							),
						} }
					/>
				) }
			>
				<Content row={ row } />
			</Boundary>
		</li>
	);
}
