/**
 * Saves the edits that are not to blocks for later: titles, fields, the site's identity and Styles.
 *
 * The server says which of them a release can hold, and what they are called.
 */
import { __ } from '@wordpress/i18n';
import {
	dispatchCore,
	getRoute,
	readItem,
	type Item,
} from '../../editor/items';
import { isSame, pick, readPath } from '../../model/values';
import { toRequestError } from '../../store/request-error';
import type { Value } from '../../store/values';
import {
	compareValues,
	dropValue,
	fetchValues,
	refreshValues,
	stageValues,
	withValues,
	type Comparison,
	type Setting,
} from '../values/requests';
import {
	leaveUnsaved,
	sendOrTakeBack,
	type Changes,
	type Row,
} from './changes';
import { isPublic, readValueEdits } from './edits';
import { withPresentValues } from './present';

export async function compareItem( item: Item ): Promise< Comparison > {
	const edits = readValueEdits( item );
	if ( ! Object.keys( edits ).length ) {
		return { values: [], refused: [] };
	}
	// The edited keys of the meta are all that is compared, but Styles are compared whole.
	const values = edits.meta ? edits : await withPresentValues( item, edits );

	return compareValues( getRoute( item.address ), values );
}

/** Makes the editor's fields show what is live, but for some values. */
function adopt( item: Item, remaining: Setting[] ): void {
	const { saved } = readItem( item.address );
	const { meta, ...fields } = readValueEdits( item );
	const live = {
		...pick( saved, Object.keys( fields ) ),
		// Core merges these keys into the edited meta, so the footnotes stay as they are.
		...( meta && { meta: pick( saved.meta ?? {}, Object.keys( meta ) ) } ),
	};

	dispatchCore().editEntityRecord(
		...item.address,
		withValues( live, remaining )
	);
}

// The editor's fields are about to be reset, so an edit that came after they were read would be lost.
function confirmUnchanged( item: Item ): void {
	const present = readValueEdits( readItem( item.address ) );
	if ( ! isSame( present, readValueEdits( item ) ) ) {
		throw new Error(
			__(
				'Something has been edited since this list was made. Close it, and choose Save for later again.',
				'draft-blocks'
			)
		);
	}
}

/** Stages values, and gives the function that takes that back. */
async function stage( release: string, route: string, values: Value[] ) {
	const ids = values.map( ( { id } ) => id );
	const fetchOwn = async () =>
		( await fetchValues( [ route ] ) ).filter(
			( each ) => each.release === release && ids.includes( each.id )
		);
	const replaced = await fetchOwn();

	async function undo() {
		for ( const { id } of await fetchOwn() ) {
			if ( replaced.every( ( each ) => each.id !== id ) ) {
				await dropValue( release, id );
			}
		}
		if ( replaced.length ) {
			await stageValues( release, route, replaced );
		}
	}
	await sendOrTakeBack( stageValues( release, route, values ), undo );

	return undo;
}

function describe( value: Value, staged: Value[] ): Row {
	return {
		...value,
		isForRelease: true,
		overlaps: staged.flatMap( ( { id, release, releaseName } ) =>
			id === value.id && release && releaseName ? release : []
		),
	};
}

async function listValues( item: Item ): Promise< Changes > {
	const route = getRoute( item.address );
	const { values, refused } = await compareItem( item );
	const staged = values.length ? await fetchValues( [ route ] ) : [];
	const byRow = new Map(
		values.map( ( value ) => [ describe( value, staged ), value ] )
	);
	const unstageable = refused.map( ( { name } ) => {
		const path = name.startsWith( 'meta.' )
			? [ 'meta', name.slice( 'meta.'.length ) ]
			: name.split( '.' );
		return { path, value: readPath( item.edits, path ) };
	} );

	return {
		rows: [
			...byRow.keys(),
			...refused.map( ( { label, message } ) => ( {
				label,
				obstacle: message,
			} ) ),
		],
		async save( rows, release ) {
			confirmUnchanged( item );
			const chosen = [ ...rows ].flatMap(
				( row ) => byRow.get( row ) ?? []
			);
			const unticked = values.filter(
				( value ) => ! chosen.includes( value )
			);

			return {
				undo: await stage( release, route, chosen ),
				adopt() {
					adopt( item, [ ...unstageable, ...unticked ] );
					void refreshValues();
				},
			};
		},
	};
}

export async function readValues( item: Item ): Promise< Changes > {
	if ( ! Object.keys( readValueEdits( item ) ).length ) {
		return { rows: [] };
	}
	const label = __( 'Fields and settings', 'draft-blocks' );
	if ( ! isPublic( item ) ) {
		return leaveUnsaved( label );
	}
	return listValues( item ).catch( ( error ) =>
		leaveUnsaved( label, toRequestError( error ).message )
	);
}
