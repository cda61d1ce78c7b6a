/**
 * Draws the two versions with the theme's styles, as visitors would see them.
 */
import { BlockContextProvider, BlockPreview } from '@wordpress/block-editor';
import { cloneBlock, getBlockType } from '@wordpress/blocks';
import { useRegistry } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { selectBlocks, selectPost, type Select } from '../../../editor/stores';
import { flatten, type Block } from '../../../model/blocks';
import { isDraft, type Attributes } from '../../../model/fields';
import { withoutMarks } from './outline';

const FRAME = 'draft-blocks-frame';

/** These give the blocks in them their colors and fonts, and show nothing but those blocks. */
const BACKDROPS = /^core\/(group|cover|columns?)$/;

/** These rearrange themselves on a narrow screen, so they are drawn as on a desktop and scaled down. */
const WIDE = /^core\/(columns|cover|gallery|media-text|table)$/;
const DESKTOP_WIDTH = 1000;

// A preview is as tall as its content, so a height in `vh` would make it grow without end.
const STYLES = [
	{
		css: `.is-root-container { display: flow-root; padding: 16px !important; }
		.is-root-container > *, .${ FRAME }, .${ FRAME } > .wp-block { max-width: none !important; margin: 0 !important; }
		[style*="min-height"][style*="vh"] { min-height: 600px !important; }
		div.${ FRAME }.${ FRAME }.${ FRAME } { min-height: 0 !important; flex-basis: 100% !important; padding: 0 !important; border: 0 !important; aspect-ratio: auto !important; }
		div.${ FRAME }.${ FRAME }.${ FRAME }:is(.has-background, .wp-block-cover, [class*="is-style-section"]) { padding: 16px !important; }`,
	},
];

function copy( block: Block, innerBlocks: Block[], changes: Attributes = {} ) {
	return cloneBlock(
		block as never,
		{ ...withoutMarks( block.attributes ), ...changes },
		innerBlocks as never
	) as Block;
}

function withoutDrafts( block: Block ): Block {
	const innerBlocks = block.innerBlocks.filter(
		( { attributes } ) => ! isDraft( attributes )
	);
	// A Custom HTML block has a `null` in its markup for each inner block.
	let slot = 0;
	const innerContent = block.innerContent?.filter(
		( part ) =>
			part !== null ||
			! isDraft( block.innerBlocks[ slot++ ]?.attributes )
	);
	return copy(
		innerContent ? { ...block, innerContent } : block,
		innerBlocks.map( withoutDrafts )
	);
}

// Alone, a heading from a dark cover would be white on white, and a button would lack the styles of its row.
function putInFrame( select: Select, block: Block, placeId: string ): Block {
	const tree = selectBlocks( select );
	let framed = block;

	for ( const id of [ ...tree.getBlockParents( placeId ) ].reverse() ) {
		const parent = tree.getBlock( id );
		// Beyond a part, a synced pattern or a menu, the blocks are another document's.
		if ( ! parent || tree.areInnerBlocksControlled( id ) ) {
			break;
		}
		if (
			BACKDROPS.test( parent.name ) ||
			getBlockType( framed.name )?.parent?.includes( parent.name )
		) {
			const { className, layout } = parent.attributes;
			framed = copy( parent, [ framed ], {
				className: `${ className ?? '' } ${ FRAME }`,
				layout: Object( layout ).type === 'grid' ? undefined : layout,
			} );
		}
	}
	return framed;
}

interface Props {
	live: Block;
	change: Block;
	/** The names of the two versions. */
	titles: string[];
}

export function Pictures( { live, change, titles }: Props ) {
	const { select } = useRegistry();
	// A published change takes the live version's place, wherever it is now.
	const pictures = useMemo(
		() =>
			[ live, change ].map( ( block ) =>
				putInFrame( select, withoutDrafts( block ), live.clientId )
			),
		[ select, live, change ]
	);
	// Blocks such as the title show the open post. A template's ID is a string.
	const context = useMemo( () => {
		const post = selectPost( select );
		const postId = post?.getCurrentPostId();
		return typeof postId === 'number'
			? { postId, postType: post?.getCurrentPostType() }
			: {};
	}, [ select ] );
	const isWide = flatten( [ live, change ] ).some( ( { name } ) =>
		WIDE.test( name )
	);
	const hasDrafts = flatten( [
		...live.innerBlocks,
		...change.innerBlocks,
	] ).some( ( { attributes } ) => isDraft( attributes ) );

	return (
		<BlockContextProvider value={ context }>
			<div className="draft-blocks-pictures">
				{ pictures.map( ( picture, index ) => (
					<figure key={ picture.clientId }>
						<figcaption>{ titles[ index ] }</figcaption>
						<BlockPreview
							blocks={ picture }
							viewportWidth={ isWide ? DESKTOP_WIDTH : 0 }
							additionalStyles={ STYLES }
						/>
					</figure>
				) ) }
			</div>
			{ hasDrafts && (
				<p>
					{ __(
						'Drafts inside these blocks stay hidden from visitors, so the pictures leave them out.',
						'draft-blocks'
					) }
				</p>
			) }
		</BlockContextProvider>
	);
}
