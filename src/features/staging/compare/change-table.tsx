import { VisuallyHidden } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { BlockChange, Difference } from './changes';
import { markWords, type Run } from './words';

function Row( { label, before, after, isText }: Difference ) {
	const marked = isText ? markWords( before, after ) : undefined;

	const cell = ( value: string, Mark: 'del' | 'ins', runs?: Run[] ) =>
		value ? (
			<td>
				<bdi>
					{ runs?.map( ( { text, isChanged }, index ) =>
						isChanged ? <Mark key={ index }>{ text }</Mark> : text
					) ?? value }
				</bdi>
			</td>
		) : (
			<td className="is-empty">
				{ isText
					? __( 'None', 'draft-blocks' )
					: __( 'Not set', 'draft-blocks' ) }
			</td>
		);

	return (
		<tr>
			<th scope="row">{ label }</th>
			{ cell( before, 'del', marked?.before ) }
			{ cell( after, 'ins', marked?.after ) }
		</tr>
	);
}

interface Props {
	changes: BlockChange[];
	/** The names of the two versions. */
	titles: string[];
}

/** Shows each changed block, with a row for each thing that differs in it. */
export function ChangeTable( { changes, titles }: Props ) {
	return (
		<table className="draft-blocks-changes">
			<VisuallyHidden as="caption">
				{ __( 'Differences', 'draft-blocks' ) }
			</VisuallyHidden>
			<thead>
				<tr>
					{ [ __( 'What differs', 'draft-blocks' ), ...titles ].map(
						( title ) => (
							<th key={ title } scope="col">
								{ title }
							</th>
						)
					) }
				</tr>
			</thead>
			{ changes.map( ( { title, remarks, differences }, index ) => (
				<tbody key={ index }>
					<tr>
						<th scope="rowgroup" colSpan={ 3 }>
							{ [ title, ...remarks ].join( ' · ' ) }
						</th>
					</tr>
					{ differences.map( ( difference, row ) => (
						<Row key={ row } { ...difference } />
					) ) }
				</tbody>
			) ) }
		</table>
	);
}
