import { Button, Icon } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { _n, sprintf } from '@wordpress/i18n';
import { chevronDown, chevronUp } from '@wordpress/icons';
import type { Row } from '../rows';
import { Item } from './item';
import { StatusIcon } from './status';

/** Lists the items, with the completed ones folded into one line. Those stay mounted, and checklist.scss hides them. */
export function ItemList( { rows }: { rows: Row[] } ) {
	const [ isFolded, setIsFolded ] = useState( true );
	const count = rows.filter( ( { status } ) => status === 'complete' ).length;

	return (
		<>
			{ count > 0 && (
				<Button
					className="draft-blocks-checklist__fold"
					size="compact"
					aria-expanded={ ! isFolded }
					onClick={ () => setIsFolded( ! isFolded ) }
				>
					<StatusIcon status="complete" />
					{ sprintf(
						/* translators: %d: a number of checklist items. */
						_n(
							'%d completed item',
							'%d completed items',
							count,
							'draft-blocks'
						),
						count
					) }
					<Icon icon={ isFolded ? chevronDown : chevronUp } />
				</Button>
			) }
			<ul
				className={ `draft-blocks-checklist__items${ isFolded ? ' is-folded' : '' }` }
			>
				{ rows.map( ( row ) => (
					<Item key={ row.name } row={ row } />
				) ) }
			</ul>
		</>
	);
}
