/**
 * One change of a release: old and new, and whatever would keep visitors from seeing it.
 */
import { Button, Icon } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { caution } from '@wordpress/icons';
import { OldNew } from '../../staging/compare/old-new';
import { describeChange } from './change-words';
import type { Change } from './types';

/** So many characters of its text name a change. */
const NAME_LENGTH = 60;

/** Names a change outside its row. */
export function nameChange( { after, before, label }: Change ): string {
	const [ line ] = ( after || before || label ).split( '\n' );

	return [ ...String( line ) ].slice( 0, NAME_LENGTH ).join( '' );
}

interface Props {
	change: Change;
	/** Each is missing if the user cannot do that. */
	onTakeOut: ( () => void ) | undefined;
	onApprove: ( () => void ) | undefined;
}

function Notes( { change, onApprove }: Omit< Props, 'onTakeOut' > ) {
	return change.notes.map( ( { reason, message } ) => (
		<p key={ reason } className="draft-blocks-release__warning">
			<Icon icon={ caution } size={ 18 } />
			<span>
				{ message }{ ' ' }
				{ reason === 'unapproved' && onApprove && (
					<Button
						variant="link"
						aria-haspopup="dialog"
						onClick={ onApprove }
					>
						{ __( 'Approve', 'draft-blocks' ) }
					</Button>
				) }
			</span>
		</p>
	) );
}

export function ChangeRow( { change, onTakeOut, onApprove }: Props ) {
	const { editUrl } = change;
	const { name, facts } = describeChange( change );

	return (
		<li>
			<div>
				<p>
					<bdi className="draft-blocks-release__name">
						{ editUrl ? <a href={ editUrl }>{ name }</a> : name }
					</bdi>{ ' ' }
					<OldNew { ...change } />
				</p>
				<p className="draft-blocks-overview__note">{ facts }</p>
				<Notes change={ change } onApprove={ onApprove } />
			</div>
			{ onTakeOut && (
				<Button
					size="compact"
					variant="tertiary"
					aria-label={ sprintf(
						/* translators: %s: the start of a block's text, or a post's title. */
						__( 'Take out “%s”', 'draft-blocks' ),
						nameChange( change )
					) }
					onClick={ onTakeOut }
				>
					{ __( 'Take out', 'draft-blocks' ) }
				</Button>
			) }
		</li>
	);
}
