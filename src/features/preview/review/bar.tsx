import { createPortal, useState } from '@wordpress/element';
import { __, _x, sprintf } from '@wordpress/i18n';
import { ANSWER_SENT } from '../../releases/answers';
import { ChangeLine } from './change-line';
import { AnswerForm } from './answer-form';
import { config, type View } from './config';
import { List } from './list';
import { focusControl } from './shadow';
import { Sheet } from './sheet';
import { switchView, useWalk } from './use-walk';

const CHANGES_ID = 'draft-blocks-changes';
const STATUS_ID = 'draft-blocks-status';

// The bar is the last thing in the page, and so a long way for a keyboard.
const pageStart = document.createElement( 'div' );
pageStart.className = 'draft-blocks-review-skip';
document.body.prepend( pageStart );

function ViewButton( { view, label }: { view: View; label: string } ) {
	return (
		<button
			id={ `draft-blocks-${ view }` }
			aria-pressed={ view === config.view }
			onClick={ () => switchView( view ) }
		>
			{ label }
		</button>
	);
}

function Status( { stop, position, total }: ReturnType< typeof useWalk > ) {
	if ( ! stop ) {
		return total
			? __( 'Go through the changes, and then answer.', 'draft-blocks' )
			: null;
	}

	return (
		<>
			<b>
				{ sprintf(
					/* translators: 1: how many are done. 2: how many there are. */
					__( '%1$d of %2$d', 'draft-blocks' ),
					position + 1,
					total ?? 0
				) }
				{ ' · ' }
				<bdi>{ stop.title }</bdi>
			</b>{ ' ' }
			<ChangeLine change={ stop } />
		</>
	);
}

/** The review's part of the preview bar. */
export function Bar() {
	const walk = useWalk();
	const { total, position, error, goTo, move } = walk;
	const [ sheet, setSheet ] = useState< 'changes' | 'answer' >();
	const [ answeredAt, setAnsweredAt ] = useState< number >();
	const close = () => setSheet( undefined );

	const step = ( id: string, label: string, by: 1 | -1 ) => {
		const isStop = position + by >= 0 && position + by < ( total ?? 0 );
		return (
			<button
				id={ id }
				className="draft-blocks-review__step"
				aria-label={ label }
				title={ label }
				aria-disabled={ ! isStop }
				onClick={ () => isStop && move( by, id ) }
			/>
		);
	};
	const changes = __( 'Changes', 'draft-blocks' );
	const answer = _x( 'Answer', 'verb', 'draft-blocks' );
	const message = answeredAt === position ? ANSWER_SENT : error;

	return (
		<>
			{ createPortal(
				<button onClick={ () => focusControl( CHANGES_ID ) }>
					{ __( 'Skip to the changes', 'draft-blocks' ) }
				</button>,
				pageStart
			) }
			<div className="draft-blocks-review__buttons">
				<button
					id={ CHANGES_ID }
					aria-haspopup="dialog"
					onClick={ () => setSheet( 'changes' ) }
				>
					{ changes }{ ' ' }
					{ total !== undefined && <small>{ total }</small> }
				</button>
				<div className="draft-blocks-review__pair">
					{ step(
						'draft-blocks-previous',
						__( 'Previous change', 'draft-blocks' ),
						-1
					) }
					{ step(
						'draft-blocks-next',
						__( 'Next change', 'draft-blocks' ),
						1
					) }
				</div>
				<div
					className="draft-blocks-review__pair"
					role="group"
					aria-label={ __( 'Before / After', 'draft-blocks' ) }
				>
					<ViewButton
						view="before"
						label={ _x(
							'Before',
							'the site without a release',
							'draft-blocks'
						) }
					/>
					<ViewButton
						view="after"
						label={ _x(
							'After',
							'the site with a release',
							'draft-blocks'
						) }
					/>
				</div>
			</div>
			{ /* A long change scrolls, which takes the focus. */ }
			<div id={ STATUS_ID } role="status" tabIndex={ 0 }>
				{ message ?? <Status { ...walk } /> }
			</div>
			<button
				className="draft-blocks-review__primary"
				aria-haspopup="dialog"
				onClick={ () => setSheet( 'answer' ) }
			>
				{ answer }
			</button>
			{ sheet === 'changes' && (
				<Sheet title={ changes } onClose={ close }>
					<List
						position={ position }
						onChoose={ ( stop ) => goTo( stop, STATUS_ID ) }
					/>
				</Sheet>
			) }
			{ sheet === 'answer' && (
				<Sheet
					title={ __( 'Your answer', 'draft-blocks' ) }
					onClose={ close }
				>
					<AnswerForm onSent={ () => setAnsweredAt( position ) } />
				</Sheet>
			) }
		</>
	);
}
