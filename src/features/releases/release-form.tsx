/**
 * The body of every dialog that adds something to a release: a choice of the site's releases, or the name of a new one.
 */
import {
	Flex,
	Notice,
	RadioControl,
	Spinner,
	TextControl,
} from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent, ReactNode } from 'react';
import { ConfirmButtons } from '../../editor/confirm-buttons';
import { store } from '../../store/handle';
import type { ReleaseSummary } from '../../store/releases';
import { toRequestError } from '../../store/request-error';
import { describeRelease } from './describe';
import { listOffered, rememberRelease } from './last-used';
import { createRelease } from './requests';

// No release has either of these as its id.
const NEW = 'new';
const NONE = 'none';

interface Props {
	/** The release to start from. Without one, it is the last one used. */
	currentId?: string | undefined;
	submitLabel: string;
	/** May throw or reject with a `message`, which the form shows. */
	onChoose: ( release: ReleaseSummary ) => unknown;
	/** With this, "No release" is one of the choices. */
	onLeave?: ( () => unknown ) | undefined;
	onClose?: ( () => void ) | undefined;
	/** Says what joining does. */
	children: ReactNode;
}

export function ReleaseForm( props: Props ) {
	const { currentId, submitLabel, onChoose, onLeave, onClose } = props;
	const { fetchReleases } = useDispatch( store );
	const releases = useSelect(
		( select ) => select( store ).getFetchedReleases(),
		[]
	);
	const [ pickedId, setPickedId ] = useState< string >();
	const [ name, setName ] = useState( '' );
	const [ error, setError ] = useState( '' );
	const [ isBusy, setIsBusy ] = useState( false );

	// Somebody may have made or published a release since the list was fetched.
	useEffect( () => {
		fetchReleases().catch( ( reason: unknown ) =>
			setError( toRequestError( reason ).message )
		);
	}, [ fetchReleases ] );

	const offered = listOffered( releases ?? [] );
	const first =
		offered.find( ( { id } ) => id === currentId ) ?? offered[ 0 ];
	const choice = pickedId ?? first?.id ?? NEW;
	const chosen = offered.find( ( { id } ) => id === choice );
	const isReady =
		!! chosen || choice === NONE || ( choice === NEW && !! name.trim() );

	async function apply() {
		if ( choice === NONE ) {
			await onLeave?.();
			return;
		}
		const release = chosen ?? ( await createRelease( { name } ) );
		// If joining fails, a second try must not make a second release.
		setPickedId( release.id );
		await onChoose( release );
		rememberRelease( release.id );
	}

	async function submit( event: FormEvent ) {
		event.preventDefault();
		if ( isBusy || ! isReady ) {
			return;
		}
		setIsBusy( true );
		setError( '' );
		try {
			await apply();
			onClose?.();
		} catch ( reason ) {
			setError( toRequestError( reason ).message );
			setIsBusy( false );
		}
	}

	const options = [
		...offered.map( ( release ) => ( {
			value: release.id,
			label: release.name,
			description: describeRelease( release ),
		} ) ),
		{ value: NEW, label: __( 'New release', 'draft-blocks' ) },
		...( onLeave
			? [ { value: NONE, label: __( 'No release', 'draft-blocks' ) } ]
			: [] ),
	];

	return (
		<form className="draft-blocks-release-form" onSubmit={ submit }>
			<Flex
				direction="column"
				align="stretch"
				gap={ 4 }
				expanded={ false }
			>
				{ ! releases && ! error && <Spinner /> }
				{ options.length > 1 && (
					<RadioControl
						id="draft-blocks-release-choice"
						label={ __( 'Release', 'draft-blocks' ) }
						selected={ choice }
						options={ options }
						onChange={ setPickedId }
					/>
				) }
				{ ( releases || error ) && choice === NEW && (
					<TextControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						label={ __(
							'Name of the new release',
							'draft-blocks'
						) }
						help={ __(
							'A release publishes changes to many pages at one moment. You can give it dates afterwards.',
							'draft-blocks'
						) }
						maxLength={ 200 }
						value={ name }
						onChange={ ( text ) => {
							setPickedId( NEW );
							setName( text );
						} }
					/>
				) }
				<div>{ props.children }</div>
				{ error && (
					<Notice status="error" isDismissible={ false }>
						{ error }
					</Notice>
				) }
				<ConfirmButtons
					label={ submitLabel }
					canConfirm={ isReady }
					isBusy={ isBusy }
					onCancel={ onClose }
				/>
			</Flex>
		</form>
	);
}
