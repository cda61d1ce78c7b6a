/**
 * Makes a seeded random page, and edits it as a person might. Jest and the browser tests share it.
 */

/**
 * Uses nothing from outside itself, so that Playwright can run it in a page.
 *
 * @param options
 * @param options.seed     Chooses everything.
 * @param options.patterns The markup of the theme's patterns.
 * @return What `findDifference()` takes, and the names of the edits that were made.
 */
export function makeRandomCase( { seed, patterns } ) {
	const { createBlock, parse, serialize, switchToBlockType } =
		window.wp.blocks;
	let state = seed * 7919;
	let serial = 0;
	const random = ( count ) => {
		state = ( state * 48271 ) % 2147483647;
		return Math.floor( ( state / 2147483647 ) * count );
	};
	const choose = ( list ) => list[ random( list.length ) ];
	const word = () => `w${ seed }x${ ++serial }`;
	const paragraph = ( more = {} ) =>
		createBlock( 'core/paragraph', { content: word(), ...more } );
	const draft = ( draftBlocks ) =>
		paragraph( { isBlockDraft: true, metadata: { draftBlocks } } );

	let blocks = [];
	const texts = {};
	const places = ( list = blocks ) =>
		list.flatMap( ( block, index ) => [
			{ block, list, index },
			...( block.isValid ? places( block.innerBlocks ) : [] ),
		] );
	const isText = ( { block } ) =>
		block.isValid && /paragraph|heading/.test( block.name );
	// These edits take a block's place in the list, its text, and the next block.
	const onText = ( change ) => () => {
		const place = choose( places().filter( isText ) );
		return (
			place && change( place, String( place.block.attributes.content ) )
		);
	};
	const onAny = ( change ) => () =>
		blocks.length && change( choose( places() ) );
	const insert = ( block ) => {
		const { list = blocks, index = 0 } = choose( places() ) ?? {};
		list.splice( index + random( 2 ), 0, block );
	};
	const setFields = ( { attributes }, draftBlocks ) =>
		( attributes.metadata = { ...attributes.metadata, draftBlocks } );

	const footnote = onText( ( { block }, text ) => {
		const id = word();
		texts[ id ] = word();
		block.attributes.content = `${ text }<sup data-fn="${ id }" class="fn"><a href="#${ id }" id="${ id }-link">0</a></sup>`;
	} );
	const edits = {
		type: onText( ( { block }, text ) => {
			block.attributes.content = choose( [ word(), text + word() ] );
		} ),
		setting: onAny( ( { block } ) => {
			block.attributes.className = word();
		} ),
		transform: onText( ( { block, list, index } ) => {
			const type = choose( [
				'core/list',
				'core/quote',
				'core/heading',
			] );
			const isPlain = ! block.attributes.metadata?.draftBlocks;
			const result = isPlain && switchToBlockType( block, type );
			list.splice( index, 1, ...( result || [ block ] ) );
		} ),
		insert: () => insert( paragraph() ),
		pattern: () => parse( choose( patterns ) ).forEach( insert ),
		duplicate: onText( ( { list, index }, content ) => {
			if ( ! content.includes( 'data-fn' ) ) {
				list.splice( index, 0, paragraph( { content } ) );
			}
		} ),
		remove: onAny( ( { list, index } ) => list.splice( index, 1 ) ),
		move: onAny( ( { list, index } ) =>
			insert( list.splice( index, 1 )[ 0 ] )
		),
		nudge: onAny( ( { list, index } ) =>
			list.splice( index + 1, 0, ...list.splice( index, 1 ) )
		),
		group: onAny( ( { list, index } ) => {
			const inner = list.splice( index, 1 + random( 2 ) );
			list.splice( index, 0, createBlock( 'core/group', {}, inner ) );
		} ),
		ungroup: onAny( ( { block, list, index } ) => {
			if ( block.name === 'core/group' ) {
				list.splice( index, 1, ...block.innerBlocks );
			}
		} ),
		split: onText( ( { block, list, index }, text ) => {
			const at = /^[^<&]*/.exec( text )[ 0 ].lastIndexOf( ' ' ) + 1;
			const content = text.slice( at );
			block.attributes.content = text.slice( 0, at );
			list.splice( index + 1, 0, paragraph( { content } ) );
		} ),
		merge: onText( ( { block, list, index }, text ) => {
			if ( list[ index + 1 ] && isText( { block: list[ index + 1 ] } ) ) {
				const [ next ] = list.splice( index + 1, 1 );
				block.attributes.content = text + next.attributes.content;
			}
		} ),
		footnote,
		rewordFootnote: () => {
			texts[ choose( Object.keys( texts ) ) ] = word();
		},
	};
	const otherWork = [
		() => insert( draft( { release: 'other' } ) ),
		() => insert( draft( { publishAt: '2091-01-04T08:00:00Z' } ) ),
		footnote,
		onText( ( { block, list, index } ) => {
			const id = word();
			if ( ! block.attributes.metadata ) {
				setFields( block, { id } );
				list.splice(
					index + 1,
					0,
					draft( { id: word(), replaces: id, release: 'other' } )
				);
			}
		} ),
		onText( ( { block } ) => {
			if ( ! block.attributes.metadata ) {
				setFields( block, { removal: true, release: 'other' } );
			}
		} ),
	];

	// As core does, this numbers the markers and lists their notes.
	const toPage = ( markup ) => {
		const footnotes = [];
		const numbered = markup.replace(
			/(id="(\w+)-link">)\d+/g,
			( _, start, id ) =>
				start + footnotes.push( { id, content: texts[ id ] } )
		);
		return { markup: numbered, footnotes };
	};

	// The first pattern stays as the theme wrote it, which is seldom how the editor would.
	blocks = parse( choose( patterns ) );
	for ( let left = random( 6 ); left > 0; left-- ) {
		choose( otherWork )();
	}
	const saved = toPage(
		`${ choose( patterns ) }\n\n${ serialize( blocks ) }`
	);

	blocks = parse( saved.markup );
	const unedited = serialize( blocks );
	const made = Array.from( { length: 1 + random( 5 ) }, () => {
		const name = choose( Object.keys( edits ) );
		edits[ name ]();
		return name;
	} );
	const edited = toPage( serialize( parse( serialize( blocks ) ) ) );

	return { saved, unedited, edited, made };
}
