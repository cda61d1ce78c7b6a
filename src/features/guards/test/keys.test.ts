import {
	caret,
	DRAFT,
	expectEdit,
	expectRefusal,
	h,
	p,
	press,
} from '../../../../tests/editor';
import { CONTAINERS, MERGES, SPLITS } from './key-cases';

describe.each(
	Object.entries( {
		'between two blocks': MERGES,
		'at the edge of a container': CONTAINERS,
		'inside a block': SPLITS,
	} )
)( '%s', ( _, cases ) => {
	for ( const [ name, markup, at, key, expected ] of cases ) {
		// In WordPress 6.8, Delete at the end of a list pulls nothing into it.
		if (
			process.env.WP_RELEASE === '6.8' &&
			key === 'Delete' &&
			markup.startsWith( '<!-- wp:list' )
		) {
			continue;
		}
		const change = async () => {
			await caret( at );
			await press( key );
		};
		test( `${ key }: ${ name }`, () =>
			expected
				? expectEdit( markup, change, expected )
				: expectRefusal( markup, change ) );
	}
} );

test.each( [
	[
		'Backspace',
		p( 'Live' ) + h( 'Secret', DRAFT ),
		'Li|ve',
		'Se|cret',
		'p:Li *heading:cret',
	],
	[
		'Delete',
		p( 'Secret', DRAFT ) + p( 'Live' ),
		'Secr|et',
		'Li|ve',
		'*p:Secr p:ve',
	],
	[
		'Enter',
		p( 'Live' ) + p( 'Secret', DRAFT ),
		'Li|ve',
		'Se|cret',
		'p:Li *p:cret',
	],
] )(
	'%s over a selection that spans a draft and a live block',
	( key, markup, from, to, expected ) =>
		expectEdit(
			markup,
			async () => {
				await caret( from, to );
				await press( key );
			},
			expected
		)
);
