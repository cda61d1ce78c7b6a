/**
 * Says in the inspector which release a block is in, and what that means.
 */
import { ExternalLink, Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { createInterpolateElement } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { describeRelease, getReleaseAddress } from '../describe';
import { store } from '../../../store/handle';
import { DatesButton } from './release-links';

function Name( { id, name }: { id: string; name: string } ) {
	return (
		<ExternalLink href={ getReleaseAddress( id ) }>{ name }</ExternalLink>
	);
}

export function MembershipSummary( { releaseId }: { releaseId: string } ) {
	const releases = useSelect(
		( select ) => select( store ).getReleases(),
		[]
	);
	const release = releases?.find( ( { id } ) => id === releaseId );
	if ( ! releases ) {
		return null;
	}
	if ( ! release || release.status === 'live' ) {
		return (
			<Notice status="warning" isDismissible={ false }>
				{ release
					? __(
							'This block’s release is live. If it went live while this editor was open, edits to the block reach visitors when you save. If not, the block has missed it.',
							'draft-blocks'
						)
					: __(
							'This block’s release does not exist on this site, so nothing will publish it.',
							'draft-blocks'
						) }
			</Notice>
		);
	}

	return (
		<p>
			{ createInterpolateElement(
				__(
					'In the release <name />, so it has no dates of its own.',
					'draft-blocks'
				),
				{ name: <Name id={ release.id } name={ release.name } /> }
			) }{ ' ' }
			{ describeRelease( release ) } <DatesButton release={ release } />
		</p>
	);
}
