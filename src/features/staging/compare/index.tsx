/**
 * Shows live blocks beside their staged changes, and lists what differs.
 */
import { Modal, Notice } from '@wordpress/components';
import { RegistryProvider, useRegistry } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ConfirmButtons } from '../../../editor/confirm-buttons';
import { showDialog } from '../../../editor/show-dialog';
import { selectBlocks, type Registry } from '../../../editor/stores';
import { isWaitingOriginal } from '../../../model/fields';
import { notesOf } from '../footnotes';
import type { Pair } from '../find-pair';
import { ChangeTable } from './change-table';
import { listChanges } from './changes';
import { getReviewActions } from './mark-reviewed';
import { outlineVersion, type Site } from './outline';
import { Pictures } from './pictures';

function readSite( registry: Registry ): Site {
	const { colors, gradients, fontSizes } = Object(
		selectBlocks( registry.select ).getSettings()
	);
	return {
		presets: [ colors, gradients, fontSizes ].flatMap(
			( each ) => each ?? []
		),
		getNotes: ( markup ) =>
			notesOf( registry, markup ).map( ( { content } ) => content ),
	};
}

function Comparison( { live, change }: Pair ) {
	const registry = useRegistry();
	const changes = useMemo( () => {
		const site = readSite( registry );
		return listChanges(
			outlineVersion( live, site ),
			outlineVersion( change, site )
		);
	}, [ registry, live, change ] );
	const titles = [
		__( 'Live version', 'draft-blocks' ),
		isWaitingOriginal( change.attributes )
			? __( 'Original', 'draft-blocks' )
			: __( 'Staged change', 'draft-blocks' ),
	];

	return (
		<div className="draft-blocks-comparison">
			<Pictures live={ live } change={ change } titles={ titles } />
			{ changes.length ? (
				<ChangeTable changes={ changes } titles={ titles } />
			) : (
				<p>
					{ __( 'The two versions are the same.', 'draft-blocks' ) }
				</p>
			) }
		</div>
	);
}

/**
 * Opens the comparison.
 *
 * @return Whether the user chose to publish.
 */
export function showComparison( registry: Registry, pairs: Pair[] ) {
	const isOutdated = pairs.some( ( pair ) => pair.isOutdated );

	return showDialog( ( close ) => (
		<Modal
			title={ __( 'Compare', 'draft-blocks' ) }
			className="draft-blocks-dialog"
			size="large"
			onRequestClose={ () => close( false ) }
		>
			{ isOutdated && (
				<Notice
					status="warning"
					isDismissible={ false }
					actions={ getReviewActions( registry, pairs, () =>
						close( false )
					) }
				>
					{ __(
						'The live version has been edited since this change was drafted. Publishing replaces those edits.',
						'draft-blocks'
					) }
				</Notice>
			) }
			<RegistryProvider value={ registry }>
				{ pairs.map( ( pair ) => (
					<Comparison key={ pair.change.clientId } { ...pair } />
				) ) }
			</RegistryProvider>
			<ConfirmButtons
				label={
					isOutdated
						? __( 'Publish anyway', 'draft-blocks' )
						: __( 'Publish', 'draft-blocks' )
				}
				canConfirm
				onConfirm={ () => close( true ) }
				onCancel={ () => close( false ) }
			/>
		</Modal>
	) );
}
