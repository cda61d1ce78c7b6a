/**
 * Takes in other plugins' items, whether their scripts ran before ours or run after it.
 */
import { dispatch, select, type SelectFunction } from '@wordpress/data';
import { actions, addAction } from '@wordpress/hooks';
import { __, sprintf } from '@wordpress/i18n';
import type {
	ChecklistItem,
	ChecklistStatus,
	RegisterItem,
} from '../../../types/checklist';
import { store } from '../../store/handle';

const ACTION = 'draftBlocks.checklist.register';

// The same as `ITEM_NAME` in includes/checklist/checks.php. Our own namespace is taken.
const ITEM_NAME = /^(?!draft-blocks\/)[a-zA-Z0-9][\w-]{0,63}(\/[\w-]{1,64})?$/;

const STATUSES: readonly unknown[] = [ 'complete', 'incomplete', 'info' ];

export function describeError( error: unknown ): string {
	return error instanceof Error ? error.message : String( error );
}

function reportLeftOut( name: unknown, reason: string ): void {
	void dispatch( store ).addChecklistError(
		sprintf(
			/* translators: 1: the name of a checklist item. 2: a sentence with the reason. */
			__( 'The item “%1$s” was left out. %2$s', 'draft-blocks' ),
			typeof name === 'string' ? name : '?',
			reason
		)
	);
}

function isItem( value: unknown ): value is ChecklistItem {
	const { name, label, getStatus, render }: Record< string, unknown > =
		Object( value );
	// `memo`, `forwardRef` and `lazy` give objects. So does JSX, which has `props`.
	const isComponent =
		typeof render === 'function' ||
		( '$$typeof' in Object( render ) && ! ( 'props' in Object( render ) ) );

	return (
		typeof name === 'string' &&
		ITEM_NAME.test( name ) &&
		[ 'string', 'undefined' ].includes( typeof label ) &&
		typeof getStatus === 'function' &&
		isComponent
	);
}

function registerItem( item: unknown ): void {
	if ( ! isItem( item ) ) {
		reportLeftOut(
			Object( item ).name,
			__(
				'It needs a name such as “my-plugin/byline”, a getStatus function and a render component.',
				'draft-blocks'
			)
		);
	} else if (
		select( store )
			.getChecklistItems()
			.some( ( { name } ) => name === item.name )
	) {
		reportLeftOut(
			item.name,
			__( 'Another item has the same name.', 'draft-blocks' )
		);
	} else {
		void dispatch( store ).addChecklistItem( item );
	}
}

function runCallback(
	namespace: string,
	callback: ( add: RegisterItem ) => unknown
) {
	const fail = ( error: unknown ) =>
		reportLeftOut( namespace, describeError( error ) );
	try {
		Promise.resolve( callback( registerItem ) ).catch( fail );
	} catch ( error ) {
		fail( error );
	}
}

/** Calls each callback of the action once. `doAction()` would stop at the first that throws, and miss the late ones. */
export function collectItems(): void {
	const early = [ ...( actions[ ACTION ]?.handlers ?? [] ) ];
	addAction(
		'hookAdded',
		'draft-blocks/checklist',
		(
			hook: string,
			...[ namespace, callback ]: Parameters< typeof runCallback >
		) => hook === ACTION && runCallback( namespace, callback )
	);
	early.forEach( ( { namespace, callback } ) =>
		runCallback( namespace, callback )
	);
}

/** Asks an item for its status. A broken item has the status `error`, and holds nothing back. */
export function readStatus(
	item: ChecklistItem,
	selectFrom: SelectFunction
): { status: ChecklistStatus | 'error'; message?: string } {
	try {
		const status = item.getStatus( selectFrom );
		return STATUSES.includes( status )
			? { status }
			: {
					status: 'error',
					message: __(
						'This check did not answer with a status.',
						'draft-blocks'
					),
				};
	} catch ( error ) {
		return { status: 'error', message: describeError( error ) };
	}
}
