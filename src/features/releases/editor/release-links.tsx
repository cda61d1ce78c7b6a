/**
 * Leads from the editor to a release, and to its dates.
 */
import { Button, ExternalLink } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../../../store/handle';
import type { ReleaseSummary } from '../../../store/releases';
import { describeRelease, getReleaseAddress } from '../describe';
import { acceptsMembers } from '../last-used';
import { withMembership } from './load';

export function DatesButton( { release }: { release: ReleaseSummary } ) {
	const registry = useRegistry();

	return (
		<Button
			variant="link"
			onClick={ () =>
				withMembership( registry, ( { chooseDates } ) =>
					chooseDates( release )
				)
			}
		>
			{ __( 'Set the release’s dates', 'draft-blocks' ) }
		</Button>
	);
}

/** Lists the releases that a document has work in. */
export function ReleaseLinks( { ids }: { ids: string[] } ) {
	const releases = useSelect(
		( select ) => select( store ).getReleases(),
		[]
	);

	return releases
		?.filter( ( { id } ) => ids.includes( id ) )
		.map( ( release ) => (
			<p key={ release.id } className="draft-blocks-release-links">
				<ExternalLink href={ getReleaseAddress( release.id ) }>
					{ release.name }
				</ExternalLink>
				{ describeRelease( release ) }
				{ acceptsMembers( release ) && (
					<DatesButton release={ release } />
				) }
			</p>
		) );
}
