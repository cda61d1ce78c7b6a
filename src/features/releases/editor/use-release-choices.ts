import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { calendar } from '@wordpress/icons';
import type { Choice } from '../../draft/choice';
import { hasReleases } from '../../draft/release-name';
import { selectBlocks } from '../../../editor/stores';
import { isMember } from '../../../model/schedule';
import { findLastUsed } from '../last-used';
import { store } from '../../../store/handle';
import { canJoinRelease } from './can-join';
import { withMembership } from './load';

/** Lists the ways to put some blocks into a release, or to take them out. The last release used takes one click. */
export function useReleaseChoices( clientIds: readonly string[] ): Choice[] {
	const registry = useRegistry();
	const { joinedIds, areMembers, releases } = useSelect(
		( select ) => {
			const ids = clientIds.filter( ( id ) =>
				canJoinRelease( select, id )
			);
			const isWanted = ids.length > 0 && hasReleases();
			return {
				// A string keeps its identity, so that typing renders nothing.
				joinedIds: ids.join(),
				areMembers: ids.every( ( id ) =>
					isMember( selectBlocks( select ).getBlockAttributes( id ) )
				),
				releases: isWanted ? select( store ).getReleases() : null,
			};
		},
		[ clientIds ]
	);
	const last = releases && findLastUsed( releases );

	return useMemo( () => {
		const ids = joinedIds.split( ',' );
		const choice = (
			name: string,
			label: string,
			run: Parameters< typeof withMembership >[ 1 ]
		): Choice => ( {
			name: `draft-blocks/${ name }`,
			label,
			icon: calendar,
			run: () => withMembership( registry, run ),
		} );
		const choose = ( label: string ) =>
			choice( 'chooseRelease', label, ( code ) =>
				code.chooseRelease( registry, ids )
			);

		if ( ! joinedIds ) {
			return [];
		}
		if ( areMembers ) {
			return [
				choose( __( 'Change release', 'draft-blocks' ) ),
				choice(
					'leaveRelease',
					__( 'Take out of release', 'draft-blocks' ),
					( code ) => code.leaveRelease( registry, ids )
				),
			];
		}
		if ( ! last ) {
			return [ choose( __( 'Add to a release', 'draft-blocks' ) ) ];
		}
		return [
			choice(
				'joinLastRelease',
				/* translators: %s: a release's name. */
				sprintf( __( 'Add to “%s”', 'draft-blocks' ), last.name ),
				( code ) => code.joinLastRelease( registry, ids, last.id )
			),
			choose( __( 'Add to another release', 'draft-blocks' ) ),
		];
	}, [ registry, joinedIds, areMembers, last ] );
}
