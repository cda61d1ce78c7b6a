/**
 * Keeps a staged change one block. Only one block can take the live version's place, so publishing a change that had
 * come apart would take the rest of its words off the page.
 */
import { createBlock, getBlockType } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import type { BlockActions } from '../../../editor/stores';
import {
	flatten,
	toArray,
	withAttributes,
	type Block,
} from '../../../model/blocks';
import {
	isDraft,
	isSwapId,
	onlyTiming,
	readFields,
	UNLINKED,
	writeDraft,
} from '../../../model/fields';
import type { Editor } from '../../guards/editor';
import { tell } from '../../guards/notices';
import { keepSelection } from '../../guards/replace';
import { isSameState, stateOf } from '../../guards/state';
import { getPair } from '../pairs';

const GROUP = 'core/group';

// An original that waits and a block that a release hides are due to come back, so the same goes for them.
function isChange(
	{ select }: Editor,
	{ clientId, attributes }: Block
): boolean {
	return (
		isDraft( attributes ) &&
		( !! getPair( select, clientId ) ||
			isSwapId( readFields( attributes ).id ) )
	);
}

function canGroup(
	{ select }: Editor,
	change: Block,
	parts: Block[]
): boolean {
	const root = select.getBlockRootClientId( change.clientId );
	const isBarred = [
		select.getSettings().allowedBlockTypes,
		select.getBlockListSettings( root )?.allowedBlocks,
	].some(
		( allowed ) => Array.isArray( allowed ) && ! allowed.includes( GROUP )
	);
	// Among the parts, the drafts that were inside the change could not be told from the rest.
	const holdsDrafts = flatten( change.innerBlocks ).some(
		( { attributes } ) => isDraft( attributes )
	);

	return (
		change.name !== GROUP &&
		! isBarred &&
		! holdsDrafts &&
		! parts.some( ( { name } ) => getBlockType( name )?.parent )
	);
}

function toGroup( change: Block, parts: Block[] ): Block {
	const { align } = change.attributes;
	const unmark = ( part: Block ) =>
		withAttributes(
			part,
			writeDraft( part.attributes, false, {
				id: undefined,
				...UNLINKED,
				...onlyTiming(),
			} )
		);

	return createBlock(
		GROUP,
		{
			align: align === 'wide' || align === 'full' ? align : undefined,
			...writeDraft( {}, true, readFields( change.attributes ) ),
		},
		parts.map( ( part ) =>
			isSameState( stateOf( part ), stateOf( change ) )
				? unmark( part )
				: part
		) as never
	);
}

/** @param replace Makes every other replacement. */
export function keepChangeWhole(
	editor: Editor,
	replace: BlockActions[ 'replaceBlocks' ]
): BlockActions[ 'replaceBlocks' ] {
	const { select, core } = editor;

	return ( replaced, incoming, indexToSelect, position, ...rest ) => {
		const [ clientId = '', another ] = toArray( replaced );
		const change = select.getBlock( clientId );
		const parts = toArray( incoming );
		if (
			another ||
			parts.length < 2 ||
			! change ||
			! isChange( editor, change )
		) {
			return replace(
				replaced,
				incoming,
				indexToSelect,
				position,
				...rest
			);
		}
		if ( ! canGroup( editor, change, parts ) ) {
			keepSelection( editor );
			return tell(
				__(
					'Not changed: a staged change stays one block. Draft a change of the block around it instead.',
					'draft-blocks'
				)
			);
		}

		// `replaceBlocks` would refuse a Group inside a pattern, of which only the content may be edited.
		const root = select.getBlockRootClientId( clientId );
		const siblings = select
			.getBlocks( root )
			.map( ( block ) =>
				block.clientId === clientId ? toGroup( change, parts ) : block
			);
		editor.batch( () => {
			core.replaceInnerBlocks( root, siblings );
			core.selectBlock(
				parts.at( indexToSelect ?? -1 )?.clientId ?? '',
				position as number | undefined
			);
		} );
		return tell(
			__(
				'The change is now a group, so that its blocks are published together.',
				'draft-blocks'
			)
		);
	};
}
