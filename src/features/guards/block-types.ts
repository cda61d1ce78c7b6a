/**
 * Filters on the code that block types bring with them: transforms, merges, migrations and parsing.
 *
 * Patches core: wraps each type's `merge` and `migrate`, which return only the attributes that the type knows.
 */
import { flatten, toArray, type Block } from '../../model/blocks';
import { isDraft, type Attributes } from '../../model/fields';
import { carry } from './carry';
import { currentEdit } from './current-edit';
import { withState } from './state';

type Migrated = Attributes | [ Attributes?, Block[]? ] | undefined;

interface Settings {
	merge?: ( first: Attributes, second: Attributes ) => Attributes;
	migrate?: ( attributes: Attributes, innerBlocks: Block[] ) => Migrated;
}

const DRAFT = { draft: true };

// Core filters a transform's results one at a time, but they must be judged together.
const carriedResults = new WeakMap< Block[], Block[] | null >();

/**
 * Carries states through `switchToBlockType()`, whose result is not always passed to `replaceBlocks`.
 *
 * @param block   One result.
 * @param source  What was transformed.
 * @param index   The result's position.
 * @param results All the results.
 */
export function carryThroughTransform(
	block: Block,
	source: Block | Block[],
	index: number,
	results: Block[]
): Block {
	const before = toArray( source );
	if ( ! carriedResults.has( results ) ) {
		carriedResults.set( results, carry( before, results, true ) );
	}
	// `results` lacks what earlier callbacks have added, such as another plugin's attribute.
	const judged =
		block === results[ index ]
			? carriedResults.get( results )
			: carry( before, results.with( index, block ), true );
	const carried = judged?.[ index ];
	// Callers rely on the type that they asked for: a Group, if one is needed, is added on replacing.
	const result =
		carried && carried.name !== block.name
			? block
			: ( carried ?? withState( block, DRAFT ) );

	const { origins, mixed } = currentEdit();
	for ( const { clientId } of flatten( [ result ] ) ) {
		origins.set( clientId, before[ 0 ] ?? block );
		if ( ! carried ) {
			mixed.add( clientId );
		}
	}
	return result;
}

/** Records what is parsed, which is how the guards tell a paste. */
export function noteParsed(
	attributes: Attributes,
	{ name }: { name: string }
): Attributes {
	currentEdit().parsed.push( { name, attributes } );
	return attributes;
}

/**
 * Records a type's merges, and keeps the mark through a deprecated version's `migrate`.
 *
 * @param settings The settings of a block type, or of one of its deprecated versions.
 */
export function guardBlockType( settings: Settings, name: string ): Settings {
	const { merge, migrate } = settings;
	const guarded = { ...settings };
	if ( merge ) {
		guarded.merge = ( first, second ) => {
			const result = merge( first, second );
			currentEdit().merges.push( { first, second, result } );
			return result;
		};
	}
	if ( migrate ) {
		guarded.migrate = ( attributes, innerBlocks ) => {
			// Copied first, because some migrations change their argument.
			const old = {
				clientId: name,
				name,
				attributes: { ...attributes },
				innerBlocks,
			};
			const migrated = migrate( attributes, innerBlocks );
			const [ next = old.attributes, children = innerBlocks ] =
				Array.isArray( migrated ) ? migrated : [ migrated ];
			const block = { ...old, attributes: next, innerBlocks: children };
			const [ carried ] = carry( [ old ], [ block ], false ) ?? [];
			// A migration cannot be refused. If it took a draft child into the block itself, all of it is hidden.
			const hasDraft = ( each: Block ) =>
				flatten( [ each ] ).some( ( { attributes: own } ) =>
					isDraft( own )
				);
			const result =
				carried && ( hasDraft( carried ) || ! hasDraft( old ) )
					? carried
					: withState( block, DRAFT );
			return result === block
				? migrated
				: [ result.attributes, result.innerBlocks ];
		};
	}
	return guarded;
}
