/**
 * Gathers the checklist from its three sources: built-in checks, checks in PHP, and other plugins' items.
 */
import type { SelectFunction } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import type { ChecklistItem } from '../../../types/checklist';
import { store } from '../../store/handle';
import { flatten } from '../../model/blocks';
import { now } from '../../model/dates';
import { isDraft } from '../../model/fields';
import { fromWallClock } from '../../model/wall-clock';
import { quote, runBuiltIn } from './built-in';
import { getChecks, type CheckConfig } from './config';
import { getPostBlocks, getPostId, toSourceBlocks } from './edited-post';
import type { Outcome } from './outcome';
import { readStatus } from './registration';
import { outline, type OutlineBlock } from './rules/outline';

export interface Row extends Outcome {
	name: string;
	label: string;
	isRequired: boolean;
	render?: ChecklistItem[ 'render' ];
}

function readServerResult(
	{ name }: CheckConfig,
	select: SelectFunction,
	getOutline: () => OutlineBlock[]
): Outcome {
	const answer = select( store ).getCheckResults( getPostId( select ) );
	if ( ! answer ) {
		return { status: 'pending' };
	}
	if ( 'error' in answer ) {
		return { status: 'error', message: answer.error.message };
	}
	const result = answer.results.find( ( each ) => each.name === name );
	const { status = 'error', message, find, draft: number } = result ?? {};
	const draft =
		number === undefined
			? undefined
			: flatten( getPostBlocks( select ) ).filter( ( { attributes } ) =>
					isDraft( attributes )
				)[ number ];
	const inDraft = new Set(
		flatten( draft ? [ draft ] : [] ).map( ( { clientId } ) => clientId )
	);
	const judged = getOutline().filter(
		( { clientId, isLive, isLiveLater } ) =>
			draft ? inDraft.has( clientId ) : isLive || isLiveLater
	);
	const node =
		judged.find( ( { html } ) => !! find && html.includes( find ) ) ??
		( draft && judged[ 0 ] );

	return {
		status,
		message,
		places: node ? [ quote( node ) ] : [],
		holdsOnlyDrafts: number !== undefined,
	};
}

// A post that is published later is judged as it will be then.
function getFutureDate( select: SelectFunction ): number | undefined {
	const date = select( editorStore ).getEditedPostAttribute( 'date' );
	const time = fromWallClock( String( date ) );

	return time && time > now() ? time : undefined;
}

export function getRows( select: SelectFunction ): Row[] {
	const checks =
		getChecks( select( editorStore ).getCurrentPostType() ) ?? [];
	let nodes: OutlineBlock[] | undefined;
	const getOutline = () =>
		( nodes ??= outline(
			toSourceBlocks( select, getPostBlocks( select ) ),
			getFutureDate( select )
		) );

	const items = select( store ).getChecklistItems();
	const rows: Row[] = [];
	for ( const check of checks ) {
		const { name, label, advice, origin, level } = check;
		// An item with the name of a check in PHP is that check's face in the editor.
		const hasItem = items.some( ( item ) => item.name === name );
		if ( level !== 'off' && origin !== 'editor' && ! hasItem ) {
			const run = origin === 'php' ? readServerResult : runBuiltIn;
			const outcome = run( check, select, getOutline );
			// A field's label says enough, and a check in PHP has its own message.
			const isAdvised =
				origin !== 'php' &&
				outcome.status === 'incomplete' &&
				outcome.places;
			rows.push( {
				name,
				label,
				isRequired: level === 'required',
				message: isAdvised ? advice : undefined,
				...outcome,
			} );
		}
	}
	for ( const item of items ) {
		const level = checks.find( ( { name } ) => name === item.name )?.level;
		if ( level !== 'off' ) {
			rows.push( {
				name: item.name,
				label: item.label || item.name,
				isRequired: level === 'required',
				render: item.render,
				...readStatus( item, select ),
			} );
		}
	}

	return rows;
}
