/**
 * Shows live blocks beside their staged changes, with the changed words marked.
 */
import { Button, Flex, Modal, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { diffArrays } from 'diff';
import { toMarkup } from '../editor/markup';
import { showDialog } from '../editor/show-dialog';
import type { Registry } from '../editor/stores';
import type { Block } from '../model/blocks';
import { toText, withLabels } from './block-text';
import { notesOf } from './footnotes';
import type { Pair } from './review';

// Scripts that put no space between words are compared character by character.
const TOKEN =
	/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+|./gsu;

function wordsOf( registry: Registry, block: Block ): string[] {
	const markup = toMarkup( block );
	const notes = notesOf( registry, markup ).map(
		( { content } ) => `<p>* ${ content }</p>`
	);
	return (
		toText( withLabels( markup ) + notes.join( '' ) ).match( TOKEN ) ?? []
	);
}

function Comparison( { registry, pair }: { registry: Registry; pair: Pair } ) {
	const before = wordsOf( registry, pair.live );
	const after = wordsOf( registry, pair.change );
	// Two long texts with little in common would freeze the page, so they are marked as a whole.
	const parts = diffArrays( before, after, { timeout: 1000 } ) ?? [
		{ value: before, removed: true, added: false },
		{ value: after, removed: false, added: true },
	];
	const side = ( title: string, own: 'removed' | 'added' ) => {
		const Mark = own === 'added' ? 'ins' : 'del';
		const other = own === 'added' ? 'removed' : 'added';
		return (
			<div>
				<h2>{ title }</h2>
				<p dir="auto">
					{ parts
						.filter( ( part ) => ! part[ other ] )
						.map( ( part, index ) =>
							part[ own ] ? (
								<Mark key={ index }>
									{ part.value.join( '' ) }
								</Mark>
							) : (
								part.value.join( '' )
							)
						) }
				</p>
			</div>
		);
	};

	return (
		<>
			<div className="draft-blocks-comparison">
				{ side( __( 'Live version', 'draft-blocks' ), 'removed' ) }
				{ side( __( 'Staged change', 'draft-blocks' ), 'added' ) }
			</div>
			{ ! parts.some( ( part ) => part.added || part.removed ) && (
				<p>
					{ __(
						'The words are the same. Formatting, links and settings are not compared here.',
						'draft-blocks'
					) }
				</p>
			) }
		</>
	);
}

/**
 * Opens the comparison.
 *
 * @return Whether the user chose to publish.
 */
export function showComparison( registry: Registry, pairs: Pair[] ) {
	const isOutdated = pairs.some( ( pair ) => pair.isOutdated );

	return showDialog( ( close ) => (
		<Modal
			title={ __( 'Compare', 'draft-blocks' ) }
			className="draft-blocks-dialog"
			size="large"
			onRequestClose={ () => close( false ) }
		>
			{ isOutdated && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'The live version has been edited since this change was drafted. Publishing replaces those edits.',
						'draft-blocks'
					) }
				</Notice>
			) }
			{ pairs.map( ( pair ) => (
				<Comparison
					key={ pair.change.clientId }
					registry={ registry }
					pair={ pair }
				/>
			) ) }
			<Flex justify="end" wrap>
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ () => close( false ) }
				>
					{ __( 'Cancel', 'draft-blocks' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					onClick={ () => close( true ) }
				>
					{ isOutdated
						? __( 'Publish anyway', 'draft-blocks' )
						: __( 'Publish', 'draft-blocks' ) }
				</Button>
			</Flex>
		</Modal>
	) );
}
