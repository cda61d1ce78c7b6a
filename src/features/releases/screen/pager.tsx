import { Button, Flex } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

interface Props {
	page: number;
	last: number;
	onChange: ( page: number ) => void;
}

export function Pager( { page, last, onChange }: Props ) {
	const step = ( label: string, to: number ) => (
		<Button
			size="compact"
			variant="secondary"
			accessibleWhenDisabled
			disabled={ to < 1 || to > Math.max( last, page ) }
			onClick={ () => onChange( to ) }
		>
			{ label }
		</Button>
	);

	if ( page === 1 && last <= 1 ) {
		return null;
	}

	return (
		<Flex justify="end">
			{ step( __( 'Previous', 'draft-blocks' ), page - 1 ) }
			<span role="status">
				{ sprintf(
					/* translators: 1: how many are done. 2: how many there are. */
					__( '%1$d of %2$d', 'draft-blocks' ),
					page,
					Math.max( last, page )
				) }
			</span>
			{ step( __( 'Next', 'draft-blocks' ), page + 1 ) }
		</Flex>
	);
}
