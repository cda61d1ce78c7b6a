import { dispatch } from '@wordpress/data';
import { __, _n } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

export function tell( message: string, undo?: () => void ): void {
	void dispatch( noticesStore ).createInfoNotice( message, {
		id: 'draft-blocks/guards',
		type: 'snackbar',
		actions: undo
			? [ { label: __( 'Undo', 'draft-blocks' ), onClick: undo } ]
			: [],
	} );
}

export function tellKeptApart(): void {
	tell(
		__(
			'Kept apart: blocks can be joined only if visitors see them at the same times.',
			'draft-blocks'
		)
	);
}

export function tellCannotStayDraft(): void {
	tell(
		__(
			'Not changed: the result could not stay a draft here.',
			'draft-blocks'
		)
	);
}

export function tellNowHidden( count: number, undo?: () => void ): void {
	tell(
		_n(
			'Moved into a draft. Visitors will not see this block once you save.',
			'Moved into a draft. Visitors will not see these blocks once you save.',
			count,
			'draft-blocks'
		),
		undo
	);
}
