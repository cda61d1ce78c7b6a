import { __, _n, sprintf } from '@wordpress/i18n';
import { nameOf, notesOn } from './cells';
import { ChangeForm, type ModalProps } from './change-form';
import type { Entry } from './types';

interface ListProps {
	items: Entry[];
	noteOn: ( entry: Entry ) => string;
}

function EntryList( { items, noteOn }: ListProps ) {
	return (
		<ul className="draft-blocks-overview__list">
			{ items.map( ( item ) => (
				<li key={ item.id }>
					{ nameOf( item ) } <strong>{ noteOn( item ) }</strong>
				</li>
			) ) }
		</ul>
	);
}

function noteOnPublishing( entry: Entry ): string {
	const notes = notesOn( entry );
	if ( entry.release ) {
		notes.push(
			__(
				'It leaves its release, which then cannot take it back.',
				'draft-blocks'
			)
		);
	}
	return notes.join( ' ' );
}

export function PublishModal( props: ModalProps ) {
	const { items } = props;
	return (
		<ChangeForm
			{ ...props }
			change={ { kind: 'publish' } }
			submitLabel={ __( 'Publish', 'draft-blocks' ) }
		>
			<p>
				{ sprintf(
					/* translators: %d: a number of blocks. */
					_n(
						'Publish %d block now?',
						'Publish %d blocks now?',
						items.length,
						'draft-blocks'
					),
					items.length
				) }
			</p>
			<EntryList items={ items } noteOn={ noteOnPublishing } />
		</ChangeForm>
	);
}

function noteOnDiscarding( { state, original }: Entry ): string {
	if ( state === 'removal' ) {
		return __(
			'Only its removal is discarded. The block stays live.',
			'draft-blocks'
		);
	}
	return original
		? __(
				'This is the original of a temporary change, which then stays live for good.',
				'draft-blocks'
			)
		: '';
}

export function DiscardModal( props: ModalProps ) {
	const { items } = props;
	return (
		<ChangeForm
			{ ...props }
			change={ { kind: 'discard' } }
			submitLabel={ __( 'Discard', 'draft-blocks' ) }
		>
			<p>
				{ sprintf(
					/* translators: %d: a number of blocks. */
					_n(
						'Discard %d draft, with everything inside it?',
						'Discard %d drafts, with everything inside them?',
						items.length,
						'draft-blocks'
					),
					items.length
				) }
			</p>
			<EntryList items={ items } noteOn={ noteOnDiscarding } />
			<p>
				{ __(
					'Only a revision can bring a draft back. Widgets have no revisions.',
					'draft-blocks'
				) }
			</p>
		</ChangeForm>
	);
}
