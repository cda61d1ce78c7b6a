/**
 * Shows a seal that the server could not open.
 *
 * No block type is registered for it, on purpose. A registered type saves only the fields that it knows, while
 * core's stand-in for unknown types saves all of them, those of a later version included, and is in no inserter.
 */
import { useBlockProps, Warning } from '@wordpress/block-editor';
import { registerBlockVariation } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { drafts } from '@wordpress/icons';
import type { ComponentType } from 'react';
import { lazyOrNotify } from '../../editor/lazy-or-notify';

const SEAL = 'draft-blocks/sealed';
const STAND_IN = 'core/missing';

interface EditProps {
	attributes: { originalName?: string; originalContent?: string };
}

const Explanation = lazyOrNotify(
	async () =>
		( await import( /* webpackChunkName: "sealed" */ './explanation' ) )
			.Explanation
);

function SealedEdit( { attributes }: EditProps ) {
	return (
		<div { ...useBlockProps( { className: 'has-warning' } ) }>
			<Warning>
				<Explanation seal={ attributes.originalContent ?? '' } />
			</Warning>
		</div>
	);
}

function addSealedEdit(
	settings: { edit?: ComponentType< EditProps > },
	name: string
) {
	const { edit: StandInEdit } = settings;
	if ( name !== STAND_IN || ! StandInEdit ) {
		return settings;
	}

	return {
		...settings,
		edit: ( props: EditProps ) =>
			props.attributes.originalName === SEAL ? (
				<SealedEdit { ...props } />
			) : (
				<StandInEdit { ...props } />
			),
	};
}

export function registerSealedView(): void {
	addFilter( 'blocks.registerBlockType', SEAL, addSealedEdit );

	// Gives it its own name and icon in List View and the toolbar.
	registerBlockVariation( STAND_IN, {
		name: SEAL,
		title: __( 'Unreadable draft', 'draft-blocks' ),
		icon: drafts,
		attributes: { originalName: SEAL },
		isActive: [ 'originalName' ],
		scope: [],
	} );
}
