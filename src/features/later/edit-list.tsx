/**
 * Shows one item's edits as old and new, each with a tick.
 */
import { CheckboxControl } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { __, sprintf } from '@wordpress/i18n';
import { getReleaseName } from '../draft/release-name';
import { OldNew } from '../staging/compare/old-new';
import type { Row } from './changes';

interface Props {
	title: string;
	rows: Row[];
	chosen: ReadonlySet< Row >;
	onToggle: ( row: Row ) => void;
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
				<OldNew { ...row } />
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
