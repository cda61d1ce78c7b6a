/**
 * Asks which release some blocks are to join.
 */
import { Modal } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { showDialog } from '../../../editor/show-dialog';
import type { Registry } from '../../../editor/stores';
import { ReleaseForm } from '../release-form';
import { findTargets, type Target } from '../../draft/targets';
import { findJoining, joinRelease } from './membership';

interface Props {
	registry: Registry;
	targets: Target[];
	submitLabel: string;
	onClose: () => void;
}

function describeJoining( targets: Target[] ): string {
	const dated = targets.filter( ( { plan } ) => plan.start ?? plan.end );
	const releases = new Set( targets.map( ( { release } ) => release ) );

	return [
		__(
			'A block in a release has no dates of its own: the release decides when visitors see it.',
			'draft-blocks'
		),
		dated.length &&
			sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d block loses the dates that it has now.',
					'%d blocks lose the dates that they have now.',
					dated.length,
					'draft-blocks'
				),
				dated.length
			),
		releases.size > 1 &&
			__(
				'Blocks that are in another release move to this one.',
				'draft-blocks'
			),
		targets.some( ( { isInsideDraft } ) => isInsideDraft ) &&
			__(
				'A block inside a draft stays hidden until that draft is published too.',
				'draft-blocks'
			),
	]
		.filter( Boolean )
		.join( ' ' );
}

// The schedule dialog shows this too.
export function JoinForm( { registry, targets, ...props }: Props ) {
	const clientIds = targets.map( ( { clientId } ) => clientId );

	return (
		<ReleaseForm
			{ ...props }
			currentId={ targets.find( ( { release } ) => release )?.release }
			onChoose={ ( release ) =>
				joinRelease( registry, clientIds, release )
			}
		>
			{ describeJoining( targets ) }
		</ReleaseForm>
	);
}

/** Lets the user choose a release for those of some blocks that can be in one. */
export async function chooseRelease(
	registry: Registry,
	clientIds: readonly string[]
): Promise< void > {
	const { select } = registry;
	const targets = findTargets( select, findJoining( select, clientIds ) );

	await showDialog( ( close ) => (
		<Modal
			title={ sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'Add %d block to a release',
					'Add %d blocks to a release',
					targets.length,
					'draft-blocks'
				),
				targets.length
			) }
			size="medium"
			onRequestClose={ () => close( false ) }
		>
			<JoinForm
				registry={ registry }
				targets={ targets }
				submitLabel={ __( 'Add', 'draft-blocks' ) }
				onClose={ () => close( true ) }
			/>
		</Modal>
	) );
}
