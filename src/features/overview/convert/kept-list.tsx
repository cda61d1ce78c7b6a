import { __, _n, sprintf } from '@wordpress/i18n';
import type { Kept } from './use-conversion';

export function KeptList( { kept }: { kept: Kept[] } ) {
	if ( kept.length === 0 ) {
		return null;
	}
	return (
		<div>
			<h2 className="draft-blocks-convert__heading">
				{ sprintf(
					/* translators: %d: a number of blocks and posts. */
					_n(
						'%d item stays as it is',
						'%d items stay as they are',
						kept.length,
						'draft-blocks'
					),
					kept.length
				) }
			</h2>
			<p>
				{ __(
					'Drafts among them stay sealed and hidden, and need this plugin to be edited.',
					'draft-blocks'
				) }
			</p>
			<ul className="draft-blocks-convert__kept">
				{ kept.map( ( { title, block, excerpt, message }, index ) => (
					<li key={ index }>
						<strong>{ title }</strong>
						<bdi>
							{ [ block, excerpt ]
								.filter( Boolean )
								.join( ' · ' ) }
						</bdi>
						<em>{ message }</em>
					</li>
				) ) }
			</ul>
		</div>
	);
}
