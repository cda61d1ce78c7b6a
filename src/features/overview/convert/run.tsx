import { speak } from '@wordpress/a11y';
import { Button, Flex, Notice, ProgressBar } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { KeptList } from './kept-list';
import { useConversion, type Plan } from './use-conversion';

const UNAVAILABLE = 'draft_blocks_hide_unavailable';

interface Props extends Plan {
	onConfirm: () => void;
	onClose: () => void;
}

function summarise( count: number, dryRun: boolean ): string {
	return dryRun
		? sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d draft can be converted.',
					'%d drafts can be converted.',
					count,
					'draft-blocks'
				),
				count
			)
		: sprintf(
				/* translators: %d: a number of blocks. */
				_n(
					'%d draft was converted.',
					'%d drafts were converted.',
					count,
					'draft-blocks'
				),
				count
			);
}

// One pass over the site, with its progress and then its report.
export function Run( { onConfirm, onClose, ...plan }: Props ) {
	const { converted, kept, position, lastPosition, error, retry } =
		useConversion( plan );
	const isDone = position === null;
	const working = plan.dryRun
		? __( 'Looking for drafts…', 'draft-blocks' )
		: __( 'Converting drafts…', 'draft-blocks' );
	const status = isDone ? summarise( converted, plan.dryRun ) : working;
	useEffect( () => speak( status ), [ status ] );

	// The button that started the conversion is gone, and focus must stay in the dialog.
	const closeRef = useRef< HTMLButtonElement >( null );
	useEffect( () => {
		if ( ! plan.dryRun ) {
			closeRef.current?.focus();
		}
	}, [ plan.dryRun ] );

	const stopLabel = isDone
		? __( 'Close', 'draft-blocks' )
		: __( 'Stop', 'draft-blocks' );
	const tryAgain = () => {
		retry();
		closeRef.current?.focus();
	};

	return (
		<>
			{ error === null ? (
				<p className="draft-blocks-convert__status">{ status }</p>
			) : (
				<Notice
					status="error"
					isDismissible={ false }
					actions={
						error.code === UNAVAILABLE
							? []
							: [
									{
										label: __(
											'Try again',
											'draft-blocks'
										),
										onClick: tryAgain,
									},
								]
					}
				>
					{ error.message }
				</Notice>
			) }
			{ ! isDone && error === null && (
				<ProgressBar
					value={
						lastPosition
							? ( 100 * position ) / lastPosition
							: undefined
					}
				/>
			) }
			<KeptList kept={ kept } />
			<Flex justify="flex-end" wrap>
				<Button
					__next40pxDefaultSize
					ref={ closeRef }
					variant="tertiary"
					onClick={ onClose }
				>
					{ plan.dryRun ? __( 'Cancel', 'draft-blocks' ) : stopLabel }
				</Button>
				{ plan.dryRun && (
					<Button
						__next40pxDefaultSize
						variant="primary"
						accessibleWhenDisabled
						disabled={ ! isDone || converted === 0 }
						onClick={ onConfirm }
					>
						{ __( 'Convert', 'draft-blocks' ) }
					</Button>
				) }
			</Flex>
		</>
	);
}
