/**
 * One change of a release: old and new, and whatever would keep visitors from seeing it.
 */
import { Button, ExternalLink, Icon } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { caution } from '@wordpress/icons';
import { OldNew } from '../../staging/compare/old-new';
import { addressOf, describeChange, type ListedChange } from './change-facts';
import { isValue, nameChange } from './take-out';
import type { Change } from './types';

interface Props {
	change: ListedChange;
	/** Its page in the release's preview, if it can be seen there. */
	previewUrl: string | null;
	/** Each is missing if the user cannot do that. */
	onTakeOut: ( () => void ) | undefined;
	onApprove: ( () => void ) | undefined;
}

function Notes( { change, onApprove }: Pick< Props, 'change' | 'onApprove' > ) {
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

function TakeOutButton( props: { change: Change; onClick: () => void } ) {
	const [ label, name ] = isValue( props.change )
		? [
				__( 'Drop', 'draft-blocks' ),
				/* translators: %s: a value's name, such as "Tagline". */
				__( 'Drop “%s”', 'draft-blocks' ),
			]
		: [
				__( 'Take out', 'draft-blocks' ),
				/* translators: %s: the start of a block's text, or a post's title. */
				__( 'Take out “%s”', 'draft-blocks' ),
			];

	return (
		<Button
			size="compact"
			variant="tertiary"
			aria-label={ sprintf( name, nameChange( props.change ) ) }
			onClick={ props.onClick }
		>
			{ label }
		</Button>
	);
}

export function ChangeRow( {
	change,
	previewUrl,
	onTakeOut,
	onApprove,
}: Props ) {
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
				<p className="draft-blocks-overview__note">
					{ facts }
					{ previewUrl && (
						<>
							{ ' · ' }
							<ExternalLink
								href={ addressOf( change, previewUrl ) }
							>
								{ __( 'Show in place', 'draft-blocks' ) }
							</ExternalLink>
						</>
					) }
				</p>
				<Notes change={ change } onApprove={ onApprove } />
			</div>
			{ onTakeOut && (
				<TakeOutButton change={ change } onClick={ onTakeOut } />
			) }
		</li>
	);
}
