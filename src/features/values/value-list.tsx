/**
 * Lists staged values in the Drafts panel, where each can be changed or dropped.
 */
import { MediaUpload } from '@wordpress/block-editor';
import { Button, Flex } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { refuse } from '../../editor/notices';
import { toRequestError } from '../../store/request-error';
import type { Value } from '../../store/values';
import { OldNew } from '../staging/compare/old-new';
import { changeValue } from './change';
import { ChangeDialog } from './change-dialog';
import { showJoinDialog } from './release-dialogs';
import { dropValue, refreshValues } from './requests';

function useShowError() {
	const registry = useRegistry();

	return ( error: unknown ) =>
		refuse( registry, [ toRequestError( error ).message ] );
}

function ChangeButton( { staged }: { staged: Value } ) {
	const showError = useShowError();
	const [ isOpen, setIsOpen ] = useState( false );
	const render = ( { open }: { open: () => void } ) => (
		<Button
			variant="link"
			aria-haspopup="dialog"
			aria-label={ sprintf(
				/* translators: %s: a value's name, such as "Tagline". */
				__( 'Change “%s”', 'draft-blocks' ),
				staged.label
			) }
			onClick={ open }
		>
			{ __( 'Change', 'draft-blocks' ) }
		</Button>
	);

	return staged.type === 'image' ? (
		<MediaUpload
			allowedTypes={ [ 'image' ] }
			value={ Number( staged.value ) }
			onSelect={ ( { id } ) =>
				changeValue( staged, id ).catch( showError )
			}
			render={ render }
		/>
	) : (
		<>
			{ render( { open: () => setIsOpen( true ) } ) }
			{ isOpen && (
				<ChangeDialog
					staged={ staged }
					onClose={ () => setIsOpen( false ) }
				/>
			) }
		</>
	);
}

function ValueRow( { staged, onDrop }: { staged: Value; onDrop: () => void } ) {
	const { title, label, type, isLive, releaseName } = staged;
	const release = releaseName ?? __( 'No release', 'draft-blocks' );
	const state = isLive
		? __( 'Live', 'draft-blocks' )
		: __( 'Staged value', 'draft-blocks' );

	return (
		<li>
			<strong>{ label }</strong> <OldNew { ...staged } />{ ' ' }
			<small>{ [ title, state, release ].join( ' · ' ) }</small>
			{ ! isLive && (
				<Flex justify="start" gap={ 3 }>
					{ ! releaseName && (
						<Button
							variant="link"
							onClick={ () => showJoinDialog( staged ) }
						>
							{ __( 'Add to a release', 'draft-blocks' ) }
						</Button>
					) }
					{ releaseName && type !== 'other' && (
						<ChangeButton staged={ staged } />
					) }
					<Button
						variant="link"
						isDestructive
						aria-label={ sprintf(
							/* translators: %s: a value's name, such as "Tagline". */
							__( 'Drop “%s”', 'draft-blocks' ),
							label
						) }
						onClick={ onDrop }
					>
						{ __( 'Drop', 'draft-blocks' ) }
					</Button>
				</Flex>
			) }
		</li>
	);
}

export function ValueList( { values }: { values: Value[] } ) {
	const notices = useRegistry().dispatch( noticesStore );
	const showError = useShowError();
	const list = useRef< HTMLUListElement >( null );

	async function drop( staged: Value ) {
		await dropValue( String( staged.release ), staged.id );
		// The button goes with its row, so the panel's own button takes the focus.
		list.current
			?.closest( '.components-panel__body' )
			?.querySelector( 'button' )
			?.focus();
		await refreshValues();
		const undo = {
			label: __( 'Undo', 'draft-blocks' ),
			onClick: () =>
				changeValue( staged, staged.value ).catch( showError ),
		};
		void notices.createSuccessNotice(
			sprintf(
				/* translators: %s: a value's name, such as "Tagline". */
				__( 'The staged “%s” has been dropped.', 'draft-blocks' ),
				staged.label
			),
			{
				id: 'draft-blocks/status',
				type: 'snackbar',
				actions: staged.releaseName ? [ undo ] : [],
			}
		);
	}

	return (
		<ul ref={ list } className="draft-blocks-values">
			{ values.map( ( staged ) => (
				<ValueRow
					key={ `${ staged.release } ${ staged.id }` }
					staged={ staged }
					onDrop={ () => drop( staged ).catch( showError ) }
				/>
			) ) }
		</ul>
	);
}
