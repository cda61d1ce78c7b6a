import type { Value } from '../../store/values';
import { dropValue, refreshValues, stageValues } from './requests';

/** Gives a staged value another value. One that becomes what is live leaves its release. */
export async function changeValue( staged: Value, value: unknown ) {
	const { id, route, path } = staged;
	const release = String( staged.release );
	const now = await stageValues( release, route, [ { path, value } ] );
	if ( ! now.length ) {
		await dropValue( release, id );
	}
	await refreshValues();
}

/** Moves a value whose release has been deleted to another. */
export async function moveValue( staged: Value, release: string ) {
	await stageValues( release, staged.route, [ staged ] );
	await dropValue( String( staged.release ), staged.id );
	await refreshValues();
}
