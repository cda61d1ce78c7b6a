/**
 * The part of the inspector's Draft panel that is about staged changes and schedules.
 */
import { Button, Flex } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { Suspense, useMemo, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { lazyOrExplain } from '../../editor/lazy-or-explain';
import { readFields } from '../../model/fields';
import { load } from '../staging/load';
import { publishBlocks } from '../staging/publish';
import { useStagingChoices } from '../staging/use-staging-choices';
import type { Choice } from '../draft/choice';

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
	const isPublishing = ( { name }: Choice ) =>
		name === 'draft-blocks/publishRemoval';
	const publish = canPublish
		? {
				label: fields.original
					? __( 'Publish original', 'draft-blocks' )
					: __( 'Publish', 'draft-blocks' ),
				run: () => publishBlocks( registry, [ clientId ] ),
			}
		: choices.find( isPublishing );
	const others = useRef< HTMLDivElement >( null );

	return (
		<div className="draft-blocks-staging">
			{ Object.keys( fields ).length > 0 && (
				<Suspense>
					<Details clientId={ clientId } attributes={ attributes } />
				</Suspense>
			) }
			<Flex ref={ others } justify="start" wrap>
				{ /* Keyed by position, so that the focus stays here when the choices change. */ }
				{ choices
					.filter( ( each ) => ! isPublishing( each ) )
					.map( ( { label, run }, index ) => (
						<Button
							key={ index }
							size="compact"
							variant="secondary"
							onClick={ run }
						>
							{ label }
						</Button>
					) ) }
			</Flex>
			{ /* Below all the others, so that it does not appear where one of them was just pressed. */ }
			{ publish && (
				<Button
					className="draft-blocks-staging__publish"
					size="compact"
					variant="primary"
					onClick={ () => {
						// This button is about to go.
						others.current?.querySelector( 'button' )?.focus();
						publish.run();
					} }
				>
					{ publish.label }
				</Button>
			) }
		</div>
	);
}
