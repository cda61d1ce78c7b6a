/**
 * Shows one item's edits as old and new, each with a tick.
 */
import { CheckboxControl } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { __, sprintf } from '@wordpress/i18n';
import { getReleaseName } from '../draft/release-name';
import { markWords, type Run } from '../staging/compare/words';
import type { Row } from './changes';

/** So many characters are shown of a run of words. */
const RUN_LENGTH = 80;

interface Props {
	title: string;
	rows: Row[];
	chosen: ReadonlySet< Row >;
	onToggle: ( row: Row ) => void;
}

// A long run keeps both its ends, so that a changed word is seen with those around it.
function shorten( text: string ): string {
	const letters = [ ...text ];
	const half = RUN_LENGTH / 2;

	return letters.length > RUN_LENGTH
		? [ ...letters.slice( 0, half ), '…', ...letters.slice( -half ) ].join(
				''
			)
		: text;
}

function Version( { as: Mark, runs }: { as: 'del' | 'ins'; runs: Run[] } ) {
	return (
		<p>
			<span className="draft-blocks-later__side">
				{ Mark === 'del'
					? __( 'Old', 'draft-blocks' )
					: __( 'New', 'draft-blocks' ) }
			</span>{ ' ' }
			<span>
				{ runs.map( ( { text, isChanged }, index ) =>
					isChanged ? (
						<Mark key={ index }>{ shorten( text ) }</Mark>
					) : (
						shorten( text )
					)
				) }
			</span>
		</p>
	);
}

function Versions( { before = '', after = '' }: Row ) {
	if ( before === after ) {
		return before && <p>{ shorten( before ) }</p>;
	}
	const runs = markWords( before, after );

	return (
		<>
			{ before && <Version as="del" runs={ runs.before } /> }
			{ after && <Version as="ins" runs={ runs.after } /> }
		</>
	);
}

function describeOverlap( release: string | undefined ): string {
	return release
		? sprintf(
				/* translators: %s: a release's name. */
				__(
					'“%s” changes this too. Visitors get the version that goes live last.',
					'draft-blocks'
				),
				getReleaseName( release )
			)
		: __(
				'This has another staged change. Visitors get the version that goes live last.',
				'draft-blocks'
			);
}

function EditRow( {
	row,
	chosen,
	onToggle,
}: Omit< Props, 'title' | 'rows' > & { row: Row } ) {
	const id = useInstanceId( EditRow, 'draft-blocks-later-edit' );
	const notes = row.obstacle
		? [
				sprintf(
					/* translators: %s: a sentence with the reason. */
					__( 'Stays unsaved. %s', 'draft-blocks' ),
					row.obstacle
				),
			]
		: ( row.overlaps ?? [] ).map( describeOverlap );

	return (
		<li>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ row.label }
				aria-describedby={ id }
				checked={ chosen.has( row ) }
				disabled={ !! row.obstacle }
				onChange={ () => onToggle( row ) }
			/>
			<div id={ id } className="draft-blocks-later__versions">
				<Versions { ...row } />
				{ notes.map( ( note ) => (
					<p key={ note } className="draft-blocks-later__note">
						{ note }
					</p>
				) ) }
			</div>
		</li>
	);
}

export function EditList( { title, rows, ...props }: Props ) {
	return (
		<>
			<h2>{ title }</h2>
			<ul>
				{ rows.map( ( row, index ) => (
					<EditRow key={ index } row={ row } { ...props } />
				) ) }
			</ul>
		</>
	);
}
