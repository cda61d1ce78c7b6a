/**
 * The dialogs that name, share, approve and delete a release.
 */
import { speak } from '@wordpress/a11y';
import apiFetch from '@wordpress/api-fetch';
import { TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { describeRelease } from '../describe';
import { rememberRelease } from '../last-used';
import {
	createRelease,
	editRelease,
	getReleasePath,
	refreshReleases,
} from '../requests';
import { ShareLinks } from '../../share/share-links';
import { goTo } from '../../overview/place';
import { RequestForm, type DialogProps } from './request-form';

interface NameProps {
	initial: string;
	submitLabel: string;
	save: ( name: string ) => Promise< unknown >;
	onClose: () => void;
}

function NameForm( { initial, save, ...props }: NameProps ) {
	const [ name, setName ] = useState( initial );

	return (
		<RequestForm
			{ ...props }
			request={ name.trim() ? () => save( name ) : undefined }
		>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Name', 'draft-blocks' ) }
				maxLength={ 200 }
				value={ name }
				onChange={ setName }
			/>
		</RequestForm>
	);
}

export function NewReleaseDialog( { onClose }: { onClose: () => void } ) {
	return (
		<NameForm
			initial=""
			submitLabel={ __( 'Create', 'draft-blocks' ) }
			save={ async ( name ) => {
				const { id } = await createRelease( { name } );
				rememberRelease( id );
				goTo( { tab: 'releases', releaseId: id } );
			} }
			onClose={ onClose }
		/>
	);
}

export function RenameDialog( { release, onClose }: DialogProps ) {
	return (
		<NameForm
			initial={ release.name }
			submitLabel={ __( 'Save', 'draft-blocks' ) }
			save={ ( name ) => editRelease( release.id, { name } ) }
			onClose={ onClose }
		/>
	);
}

export function ShareDialog( { release }: DialogProps ) {
	return (
		<ShareLinks subjectPath={ getReleasePath( release.id ) }>
			<div>
				{ sprintf(
					/* translators: %s: a release's name. */
					__(
						'Anyone with a link can see the whole site as it will be with “%s”, without logging in. It shows no other drafts.',
						'draft-blocks'
					),
					release.name
				) }
			</div>
		</ShareLinks>
	);
}

export function ApproveDialog( { release, onClose }: DialogProps ) {
	const approve = async () => {
		await apiFetch( {
			path: `${ getReleasePath( release.id ) }/approve`,
			method: 'POST',
		} );
		speak( __( 'Release approved.', 'draft-blocks' ) );
	};

	return (
		<RequestForm
			submitLabel={ __( 'Approve', 'draft-blocks' ) }
			request={ approve }
			onClose={ onClose }
		>
			<p>
				{ sprintf(
					/* translators: %s: a release's name. */
					__(
						'Approve everything in “%s” as it now stands? Preview it first, as others may have changed or added to it.',
						'draft-blocks'
					),
					release.name
				) }
			</p>
			<p>
				{ release.status === 'held'
					? __(
							'Its start has passed, so it stays held until you publish it or give it a new start.',
							'draft-blocks'
						)
					: describeRelease( release ) }
			</p>
		</RequestForm>
	);
}

export function DeleteDialog( { release, onClose }: DialogProps ) {
	const remove = async () => {
		await apiFetch( {
			path: getReleasePath( release.id ),
			method: 'DELETE',
		} );
		await refreshReleases();
		goTo( { tab: 'releases' } );
		speak( __( 'Release deleted.', 'draft-blocks' ) );
	};

	return (
		<RequestForm
			isDestructive
			submitLabel={ __( 'Delete', 'draft-blocks' ) }
			request={ remove }
			onClose={ onClose }
		>
			<p>
				{ sprintf(
					/* translators: %s: a release's name. */
					__(
						'Delete “%s”, with its dates, history and share links?',
						'draft-blocks'
					),
					release.name
				) }
			</p>
			<p>
				{ release.status === 'live'
					? __(
							'What it has published stays live, and can no longer be reverted. The versions that it replaced return to their pages as staged changes.',
							'draft-blocks'
						)
					: __(
							'No content is deleted. Its drafts, staged changes and staged removals stay where they are, in no release.',
							'draft-blocks'
						) }
			</p>
		</RequestForm>
	);
}
