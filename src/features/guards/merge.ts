/**
 * Guards Backspace and Delete between two blocks: they join only if they are public at the same times.
 */
import type { BlockActions } from '../../editor/stores';
import { readFields } from '../../model/fields';
import { chainTo, without, type Editor } from './editor';
import { tellKeptApart } from './notices';
import { hasLink, isSameState, stateInside } from './state';
import { isBlank } from './text';

export function guardMerge( editor: Editor ): BlockActions[ 'mergeBlocks' ] {
	const { core } = editor;

	return ( firstId, secondId ) => {
		const chainA = chainTo( editor, firstId );
		const chainB = chainTo( editor, secondId );
		const [ a, b ] = [ chainA.at( -1 ), chainB.at( -1 ) ];
		const stateA = stateInside( without( chainA, chainB ) );
		const stateB = stateInside( without( chainB, chainA ) );
		if ( ! a || ! b || ! ( stateA || stateB ) ) {
			return core.mergeBlocks( firstId, secondId );
		}
		// Core does this for an empty paragraph, but takes a mark for content.
		const isSame = isSameState( stateA, stateB );
		if ( isBlank( b ) && ( ! isSame || ! hasLink( b ) ) ) {
			const { clientId } = editor.select.getSelectionStart();
			return core.removeBlock( secondId, clientId === secondId );
		}
		if ( isBlank( a ) && ( ! isSame || ! hasLink( a ) ) ) {
			return editor.batch( () => {
				core.removeBlock( firstId, false );
				core.selectBlock( secondId, 0 );
			} );
		}
		return isSame &&
			! [ a, b ].every(
				( { attributes } ) => readFields( attributes ).replaces
			)
			? core.mergeBlocks( firstId, secondId )
			: tellKeptApart();
	};
}
