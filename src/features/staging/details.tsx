/**
 * What the inspector says about a staged change, a schedule and a release.
 */
import { Notice } from '@wordpress/components';
import { useCallback } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Registry } from '../../editor/stores';
import { useSettled } from '../../editor/use-settled';
import {
	isStagedChange,
	isWaitingOriginal,
	readFields,
	type Attributes,
} from '../../model/fields';
import { isMember } from '../../model/schedule';
import { MembershipSummary } from '../releases/editor/summary';
import { explainGone, findPair } from './find-pair';
import { ScheduleSummary } from './schedule/summary';

function ChangeStatus( { clientId }: { clientId: string } ) {
	const isOutdated = useSettled(
		useCallback(
			( registry: Registry ) =>
				findPair( registry, clientId )?.isOutdated,
			[ clientId ]
		)
	);
	if ( isOutdated === undefined ) {
		return <p>{ explainGone() }</p>;
	}

	return isOutdated ? (
		<Notice status="warning" isDismissible={ false }>
			{ __(
				'The live version has been edited since this change was drafted. Compare them before it is published.',
				'draft-blocks'
			) }
		</Notice>
	) : (
		<p>
			{ __(
				'This is a staged change. When it is published, it replaces the live version.',
				'draft-blocks'
			) }
		</p>
	);
}

export function Details( props: { clientId: string; attributes: Attributes } ) {
	const { clientId, attributes } = props;
	const { release } = readFields( attributes );

	return (
		<>
			{ isWaitingOriginal( attributes ) ? (
				<p>
					{ __(
						'This is the original, which a temporary change has replaced. You can edit it while it waits.',
						'draft-blocks'
					) }
				</p>
			) : (
				isStagedChange( attributes ) && (
					<ChangeStatus clientId={ clientId } />
				)
			) }
			<ScheduleSummary attributes={ attributes } />
			{ release && isMember( attributes ) && (
				<MembershipSummary releaseId={ release } />
			) }
		</>
	);
}
