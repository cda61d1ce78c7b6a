import { Icon } from '@wordpress/components';
import { __, _x } from '@wordpress/i18n';
import { caution, error, info, pending, published } from '@wordpress/icons';
import type { RowStatus } from '../outcome';

const ICONS = {
	complete: published,
	incomplete: caution,
	info,
	pending,
	error,
};

export function StatusIcon( { status }: { status: RowStatus } ) {
	return (
		<Icon
			className={ `draft-blocks-checklist__icon is-${ status }` }
			icon={ ICONS[ status ] }
		/>
	);
}

export function statusInWords( status: RowStatus ): string {
	return {
		complete: _x( 'Complete', 'checklist status', 'draft-blocks' ),
		incomplete: _x( 'Incomplete', 'checklist status', 'draft-blocks' ),
		info: _x( 'Info', 'checklist status', 'draft-blocks' ),
		pending: __( 'Checking…', 'draft-blocks' ),
		error: __( 'Could not be checked', 'draft-blocks' ),
	}[ status ];
}
