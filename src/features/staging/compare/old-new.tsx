/**
 * Shows one change as old and new: changed words are marked, an image has a thumbnail and a color a swatch.
 */
import { __, _x } from '@wordpress/i18n';
import { markWords, type Run } from './words';

/** So many characters are shown of a run of words that has not changed. */
const RUN_LENGTH = 80;

/** Two versions with at most so many characters between them share a line. */
const LINE_LENGTH = 60;

/** All text is plain. A row of a release's changes and a staged value both have this shape. */
export interface OldAndNew {
	/** Missing where that version has no such thing. */
	before?: string | null | undefined;
	after?: string | null | undefined;
	type?: string | undefined;
	/** A thumbnail's address if the type is `image`, and a CSS color if it is `color`. */
	beforeMedia?: string | null | undefined;
	afterMedia?: string | null | undefined;
}

// A long run keeps both its ends, so that a changed word is seen with those around it.
function shorten( text: string ): string {
	const letters = [ ...text ];
	const half = RUN_LENGTH / 2;

	if ( letters.length <= RUN_LENGTH ) {
		return text;
	}
	const start = letters.slice( 0, half ).join( '' );
	const end = letters.slice( -half ).join( '' );

	// No word is cut in two.
	return `${ start.replace( /\s\S*$/, ' ' ) }…${ end.replace( /^\S*\s/, ' ' ) }`;
}

interface VersionProps {
	mark: 'del' | 'ins';
	runs: Run[];
	type: OldAndNew[ 'type' ];
	media: OldAndNew[ 'afterMedia' ];
}

// The words beside a thumbnail or a swatch name it, so it has no alternative text.
function Version( { mark: Mark, runs, type, media }: VersionProps ) {
	return (
		<span className="draft-blocks-old-new__version">
			{ media && type === 'image' && (
				<img src={ media } alt="" loading="lazy" />
			) }
			{ media && type === 'color' && (
				<span
					className="draft-blocks-old-new__swatch"
					style={ { backgroundColor: media } }
				/>
			) }
			<bdi>
				{ runs.map( ( { text, isChanged }, index ) =>
					isChanged ? (
						<Mark key={ index }>{ text }</Mark>
					) : (
						shorten( text )
					)
				) }
			</bdi>
		</span>
	);
}

/** It is inline, so that a short change reads on from its name: "Single: 20€ → 12€". */
export function OldNew( change: OldAndNew ) {
	const { type, beforeMedia, afterMedia } = change;
	const [ before, after ] = [ change.before ?? '', change.after ?? '' ];
	const runs = markWords( before, after );
	const isSame = before === after && beforeMedia === afterMedia;

	const oldVersion = ( before || beforeMedia ) && ! isSame && (
		<Version
			mark="del"
			runs={ runs.before }
			type={ type }
			media={ beforeMedia }
		/>
	);
	const newVersion = ( after || afterMedia ) && (
		<Version
			mark="ins"
			runs={ runs.after }
			type={ type }
			media={ afterMedia }
		/>
	);
	const both = before + after;
	const isShort = both.length <= LINE_LENGTH && ! both.includes( '\n' );

	if ( isSame || ( oldVersion && newVersion && isShort ) ) {
		return (
			<span className="draft-blocks-old-new">
				{ oldVersion && (
					<>
						{ oldVersion }{ ' ' }
						<span
							className="draft-blocks-old-new__arrow"
							role="img"
							aria-label={ _x(
								'becomes',
								'between an old and a new text',
								'draft-blocks'
							) }
						>
							→
						</span>{ ' ' }
					</>
				) }
				{ newVersion }
			</span>
		);
	}

	return (
		<span className="draft-blocks-old-new is-stacked">
			{ oldVersion && (
				<>
					<span>{ __( 'Old', 'draft-blocks' ) }</span>{ ' ' }
					{ oldVersion }{ ' ' }
				</>
			) }
			{ newVersion && (
				<>
					<span>{ __( 'New', 'draft-blocks' ) }</span> { newVersion }
				</>
			) }
		</span>
	);
}
