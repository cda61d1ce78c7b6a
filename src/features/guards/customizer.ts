/**
 * Guards the Customizer's "Move to widget area". It removes a block from the editor and writes its markup straight
 * into a new widget's setting, so a block from inside a draft would arrive live.
 *
 * Patches core: changes the setting that the move makes.
 */
import { __ } from '@wordpress/i18n';
import { toMarkup } from '../../editor/markup';
import { currentEdit } from './current-edit';
import { tell } from './notices';
import { stateInside, stateOf, withState } from './state';

interface Setting {
	id: string;
	get: () => { raw_instance?: { content?: string } } | null | undefined;
	set: ( value: object ) => void;
}

interface CustomizerWindow {
	wp: {
		customize: {
			bind: (
				event: 'change',
				run: ( setting: Setting ) => void
			) => void;
		};
	};
}

function keepHidden( setting: Setting ): void {
	for ( const { ancestors, index } of currentEdit().removed.values() ) {
		const outer = stateInside( ancestors );
		const block = ancestors.at( -1 )?.innerBlocks[ index ];
		if ( ! block || ! outer?.draft ) {
			continue;
		}
		const moved = toMarkup( block );
		const content = toMarkup( withState( block, stateOf( block, outer ) ) );
		if ( ! /^widget_(?!block\[)/.test( setting.id ) ) {
			if (
				setting.get()?.raw_instance?.content === moved &&
				moved !== content
			) {
				setting.set( { raw_instance: { content } } );
			}
		} else if ( block.name === 'core/legacy-widget' ) {
			// It has become a classic widget, which has no place for a mark.
			tell(
				__(
					'Moved out of a draft. This block is now live: visitors will see it once you save.',
					'draft-blocks'
				)
			);
		}
	}
}

export function guardWidgetMoves(): void {
	( window as unknown as CustomizerWindow ).wp.customize.bind(
		'change',
		keepHidden
	);
}
