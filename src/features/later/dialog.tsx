/**
 * The Save for later dialog: every unsaved edit, a release, and its dates.
 */
import { Modal } from '@wordpress/components';
import { select, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { KeyboardEvent } from 'react';
import { ConfirmButtons } from '../../editor/confirm-buttons';
import { showDialog } from '../../editor/show-dialog';
import { now } from '../../model/dates';
import { findRefusal } from '../../model/describe-plan';
import { store } from '../../store/handle';
import { DatesOutcome } from '../releases/editor/dates';
import { refreshReleases } from '../releases/requests';
import { announceDraftsSaved, announceSaved } from './announce';
import type { Row } from './changes';
import { EditList } from './edit-list';
import { getFirstTarget, getPlan, ReleaseFields } from './release-fields';
import { describeFailure, saveRows, saveToRelease } from './save';
import { readSections, type Section } from './sections';

// The editor's shortcuts reach through a dialog, and Ctrl+S would publish the edits.
function stopShortcut( event: KeyboardEvent ): void {
	if ( event.ctrlKey || event.metaKey ) {
		event.stopPropagation();
	}
}

function LaterDialog( {
	sections,
	onClose,
}: {
	sections: Section[];
	onClose: () => void;
} ) {
	const releases =
		useSelect( ( from ) => from( store ).getFetchedReleases(), [] ) ?? [];
	const rows = sections.flatMap( ( section ) => section.rows );
	const [ chosen, setChosen ] = useState(
		() => new Set( rows.filter( ( { obstacle } ) => ! obstacle ) )
	);
	const [ target, setTarget ] = useState( () =>
		getFirstTarget( sections[ 0 ]?.title ?? '', rows, releases )
	);
	const [ error, setError ] = useState( '' );
	const [ isBusy, setIsBusy ] = useState( false );
	// Edits to drafts alone would leave a new release empty.
	const needsRelease = [ ...chosen ].some( ( row ) => row.isForRelease );
	const refusal = target.plan && findRefusal( target.plan, now() );
	const isReady = needsRelease
		? !! ( target.id ?? target.name.trim() ) && ! refusal
		: chosen.size > 0;

	function toggle( row: Row ) {
		const next = new Set( chosen );
		setChosen( next.delete( row ) ? next : next.add( row ) );
	}

	async function save() {
		setIsBusy( true );
		setError( '' );
		try {
			const all = sections.flatMap( ( { changes } ) => changes );
			if ( needsRelease ) {
				void announceSaved(
					await saveToRelease( all, chosen, target )
				);
			} else {
				await saveRows( all, chosen, '' );
				announceDraftsSaved();
			}
			onClose();
		} catch ( reason ) {
			setError( describeFailure( reason ) );
			setIsBusy( false );
		}
	}

	return (
		<Modal
			title={ __( 'Save for later', 'draft-blocks' ) }
			className="draft-blocks-dialog draft-blocks-schedule draft-blocks-later"
			isDismissible={ ! isBusy }
			shouldCloseOnEsc={ ! isBusy }
			shouldCloseOnClickOutside={ false }
			onKeyDown={ stopShortcut }
			onRequestClose={ onClose }
		>
			<div className="draft-blocks-later__body">
				<div className="draft-blocks-later__edits">
					<p>
						{ rows.length
							? __(
									'Visitors see the ticked edits when the release goes live. The others stay in the editor, unsaved.',
									'draft-blocks'
								)
							: __(
									'Nothing differs from what is saved.',
									'draft-blocks'
								) }
					</p>
					{ sections.map( ( section, index ) => (
						<EditList
							key={ index }
							{ ...section }
							chosen={ chosen }
							onToggle={ toggle }
						/>
					) ) }
					{ select( 'core/edit-post' )?.hasMetaBoxes() && (
						<p className="draft-blocks-later__note">
							{ __(
								'Whatever you changed in meta boxes stays unsaved.',
								'draft-blocks'
							) }
						</p>
					) }
				</div>
				{ needsRelease && (
					<ReleaseFields
						releases={ releases }
						target={ target }
						onChange={ setTarget }
					/>
				) }
			</div>
			<div className="draft-blocks-schedule__footer">
				{ ( needsRelease || error ) && (
					<DatesOutcome
						plan={ getPlan( target, releases ) }
						error={ refusal ?? error }
					/>
				) }
				<ConfirmButtons
					label={ __( 'Save to release', 'draft-blocks' ) }
					canConfirm={ isReady }
					isBusy={ isBusy }
					onConfirm={ save }
					onCancel={ onClose }
				/>
			</div>
		</Modal>
	);
}

let isOpen = false;

export async function showLaterDialog(): Promise< void > {
	// The button can be pressed again while the releases are being fetched.
	if ( isOpen ) {
		return;
	}
	isOpen = true;
	try {
		await refreshReleases();
		const sections = await readSections();
		await showDialog( ( close ) => (
			<LaterDialog
				sections={ sections }
				onClose={ () => close( true ) }
			/>
		) );
	} finally {
		isOpen = false;
	}
}
