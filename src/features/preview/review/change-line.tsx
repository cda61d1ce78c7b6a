import { describeChange } from '../../releases/screen/change-facts';
import type { Change } from '../../releases/screen/types';
import { OldNew } from '../../staging/compare/old-new';

export function ChangeLine( { change }: { change: Change } ) {
	const { name, facts } = describeChange( change );

	return (
		<>
			<bdi className="draft-blocks-review__name">{ name }</bdi>{ ' ' }
			<OldNew { ...change } />{ ' ' }
			<span className="draft-blocks-review__facts">{ facts }</span>
		</>
	);
}
