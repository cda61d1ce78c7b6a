import { Notice, ProgressBar } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { store } from '../../../store/handle';
import { getChecklistConfig } from '../config';
import type { Row } from '../rows';
import { reportItems, watchServerChecks } from '../server';
import { useRows } from '../use-rows';
import { ItemList } from './item-list';

function describeHold( holding: Row[], isPublished: boolean ): string {
	const count = holding.filter( ( row ) => ! row.holdsOnlyDrafts ).length;
	if ( getChecklistConfig().canOverride ) {
		return __(
			'Not all required items are complete. You are allowed to publish anyway.',
			'draft-blocks'
		);
	}
	if ( ! count ) {
		return __(
			'A required item would stop a draft block or a removal from being published, and hold up its release. The post itself is not held back.',
			'draft-blocks'
		);
	}
	if ( isPublished ) {
		return __(
			'Not all required items are complete. An update that adds a fault to them is held back.',
			'draft-blocks'
		);
	}
	return sprintf(
		/* translators: %d: a number of checklist items. */
		_n(
			'%d required item holds back publishing. You can still save a draft.',
			'%d required items hold back publishing. You can still save a draft.',
			count,
			'draft-blocks'
		),
		count
	);
}

function Progress( { rows }: { rows: Row[] } ) {
	// There is nothing that a writer could do about the others.
	const tasks = rows.filter(
		( { status } ) => status !== 'info' && status !== 'error'
	);
	const done = tasks.filter( ( { status } ) => status === 'complete' ).length;
	const text = sprintf(
		/* translators: 1: the number of complete items. 2: the number of all items. */
		_n(
			'%1$d of %2$d item complete',
			'%1$d of %2$d items complete',
			tasks.length,
			'draft-blocks'
		),
		done,
		tasks.length
	);

	return tasks.length ? (
		<div className="draft-blocks-checklist__progress">
			<p role="status">{ text }</p>
			<ProgressBar
				aria-label={ text }
				value={ Math.round( ( 100 * done ) / tasks.length ) }
			/>
		</div>
	) : null;
}

export function Checklist() {
	const rows = useRows();
	const { items, errors } = useSelect(
		( select ) => ( {
			items: select( store ).getChecklistItems(),
			errors: select( store ).getChecklistErrors(),
		} ),
		[]
	);
	const isPublished = useSelect(
		( select ) =>
			[ 'publish', 'future' ].includes(
				String(
					select( editorStore ).getCurrentPostAttribute( 'status' )
				)
			),
		[]
	);
	useEffect( () => watchServerChecks(), [] );
	useEffect( () => reportItems( items ), [ items ] );

	const holding = rows.filter(
		( { isRequired, status } ) => isRequired && status === 'incomplete'
	);

	return (
		<div className="draft-blocks-checklist">
			<Progress rows={ rows } />
			{ holding.length > 0 && (
				<Notice status="warning" isDismissible={ false }>
					{ describeHold( holding, isPublished ) }
				</Notice>
			) }
			{ rows.length ? (
				<ItemList rows={ rows } />
			) : (
				<p>
					{ __(
						'All checks are off for this post type.',
						'draft-blocks'
					) }
				</p>
			) }
			{ errors.map( ( message ) => (
				<Notice
					key={ message }
					status="error"
					isDismissible={ false }
					politeness="polite"
				>
					{ message }
				</Notice>
			) ) }
		</div>
	);
}
