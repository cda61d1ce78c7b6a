/**
 * The part of the inspector's Draft panel that is about staged changes and schedules.
 */
import { Button, Flex } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { Suspense, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { lazyOrExplain } from '../../editor/lazy-or-explain';
import { readFields } from '../../model/fields';
import { load } from '../staging/load';
import { publishBlocks } from '../staging/publish';
import { useStagingChoices } from '../staging/use-staging-choices';

export interface SectionProps {
	clientId: string;
	isBlockDraft: boolean;
	metadata?: unknown;
}

const Details = lazyOrExplain( async () => ( await load() ).Details );

export function StagingSection( props: SectionProps ) {
	const { clientId, isBlockDraft, metadata } = props;
	const registry = useRegistry();
	const choices = useStagingChoices(
		useMemo( () => [ clientId ], [ clientId ] )
	);
	const attributes = { isBlockDraft, metadata };
	const { id, ...fields } = readFields( attributes );
	const canPublish =
		isBlockDraft && fields.replaces !== undefined && choices.length > 0;
	const publish = {
		label: __( 'Publish', 'draft-blocks' ),
		run: () => publishBlocks( registry, [ clientId ] ),
	};

	return (
		<div className="draft-blocks-staging">
			{ Object.keys( fields ).length > 0 && (
				<Suspense>
					<Details clientId={ clientId } attributes={ attributes } />
				</Suspense>
			) }
			<Flex justify="start" wrap>
				{ /* Keyed by position, so that focus stays here once "Publish" has gone. */ }
				{ ( canPublish ? [ publish, ...choices ] : choices ).map(
					( each, index ) => (
						<Button
							key={ index }
							size="compact"
							variant={
								each === publish ? 'primary' : 'secondary'
							}
							onClick={ each.run }
						>
							{ each.label }
						</Button>
					)
				) }
			</Flex>
		</div>
	);
}
