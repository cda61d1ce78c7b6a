import { BlockControls } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import type { AttributeSchema } from './attribute-schema';
import { connect, selectBlocks } from './connect';
import { createHoc, forwardProps } from './create-hoc';
import type { Extension } from './extension';
import type { NoProps } from './types';

interface BlockEditProps {
	clientId: string;
	isSelected: boolean;
}

/** Mounts the extension's controls beside the selected block, through `editor.BlockEdit`. */
export function addControls< Schema extends AttributeSchema >(
	extension: Extension< Schema >
): void {
	const { name, Controls, Toolbar, multiple } = extension;
	if ( ! Controls && ! Toolbar ) {
		return;
	}

	const ForBlocks = connect( extension, ( props ) => (
		<>
			{ Controls && <Controls { ...props } /> }
			{ /* The only group that core keeps in a pattern's toolbar. */ }
			{ Toolbar && (
				<BlockControls group="other">
					<Toolbar { ...props } />
				</BlockControls>
			) }
		</>
	) );

	// Of several selected blocks, core shows the first one's controls. No prop says which that is.
	function ForSeveral( { clientId }: { clientId: string } ) {
		const ids = useSelect(
			( select ) => {
				const selected =
					selectBlocks( select ).getMultiSelectedBlockClientIds();
				return selected[ 0 ] === clientId && selected.join();
			},
			[ clientId ]
		);
		return ids && <ForBlocks ids={ ids } />;
	}

	const withControls = createHoc< NoProps, BlockEditProps >(
		'withBlockControls',
		( BlockEdit ) =>
			forwardProps( ( props: BlockEditProps, ref ) => (
				<>
					<BlockEdit { ...props } ref={ ref } />
					{ props.isSelected && <ForBlocks ids={ props.clientId } /> }
					{ multiple && <ForSeveral clientId={ props.clientId } /> }
				</>
			) )
	);
	addFilter( 'editor.BlockEdit', name, withControls );
}
