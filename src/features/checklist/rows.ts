/**
 * Gathers the checklist from its three sources: built-in checks, checks in PHP, and other plugins' items.
 */
import type { SelectFunction } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import type { ChecklistItem } from '../../../types/checklist';
import { store } from '../../store/handle';
import { now } from '../../model/dates';
import { fromWallClock } from '../../model/wall-clock';
import { quote, runBuiltIn } from './built-in';
import { getChecks } from './config';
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
	name: string,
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
	const node =
		result?.find &&
		getOutline().find(
			( { isLive, isLiveLater, html } ) =>
				( isLive || isLiveLater ) && html.includes( result.find )
		);

	return {
		status: result?.status ?? 'error',
		message: result?.message,
		places: node ? [ quote( node ) ] : [],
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
			toSourceBlocks( getPostBlocks( select ) ),
			getFutureDate( select )
		) );

	const items = select( store ).getChecklistItems();
	const rows: Row[] = [];
	for ( const { name, label, origin, level } of checks ) {
		// An item with the name of a check in PHP is that check's face in the editor.
		const hasItem = items.some( ( item ) => item.name === name );
		if ( level !== 'off' && origin !== 'editor' && ! hasItem ) {
			const run = origin === 'php' ? readServerResult : runBuiltIn;
			const isRequired = level === 'required';
			rows.push( {
				name,
				label,
				isRequired,
				...run( name, select, getOutline ),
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
