/**
 * The cases that tests/phpunit/checklist/RulesTest.php runs too.
 */
import { parse } from '@wordpress/block-serialization-default-parser';
import { applyRule, CONTENT_RULES, NOW_AND_LATER } from '../rules/content';
import { findInvalidSchedules, findStaleChanges } from '../rules/drafts';
import { FIELD_RULES } from '../rules/fields';
import { outline } from '../rules/outline';
import { listPendingViews } from '../rules/pending';
import type { SourceBlock } from '../rules/source-block';
import fixture from '../../../../tests/fixtures/checklist.json';

let lastId = 0;
const toSource = (
	blocks: ReturnType< typeof parse >,
	around: unknown[] = []
): SourceBlock[] =>
	blocks.map( ( block ) => ( {
		clientId: String( ++lastId ),
		name: block.blockName ?? '',
		attributes: { ...block.attrs },
		html: block.innerHTML,
		innerBlocks: toSource( block.innerBlocks, around ),
		// As the editor does, this leaves out a pattern that is inside itself.
		patternBlocks:
			block.attrs?.ref && ! around.includes( block.attrs.ref )
				? toSource(
						parse( fixture.patterns[ block.attrs.ref ] ?? '' ),
						[ ...around, block.attrs.ref ]
					)
				: undefined,
	} ) );

const slug = ( name: string ) => name.replace( 'draft-blocks/', '' );

// Enough for the staged changes among the cases, which have no settings and no inner blocks.
const toMarkup = ( { name, html }: SourceBlock ) =>
	`<!-- wp:${ name } -->${ html }<!-- /wp:${ name } -->`;

it.each( fixture.content )(
	'content: $name',
	( { markup, date, problems } ) => {
		const blocks = toSource( parse( markup ) );
		const findings: Record< string, { problem: string }[] > = {
			schedules: findInvalidSchedules( blocks ),
			'staged-changes': findStaleChanges( blocks, ( block ) =>
				toMarkup( block as SourceBlock )
			),
		};
		for ( const [ name, rule ] of Object.entries( CONTENT_RULES ) ) {
			findings[ slug( name ) ] = applyRule(
				rule,
				outline( blocks, Date.parse( date ) / 1000 ),
				NOW_AND_LATER,
				fixture.address
			);
		}
		const found = Object.entries( findings )
			.filter( ( [ , faults ] ) => faults.length )
			.map( ( [ name, faults ] ) => [
				name,
				faults.map( ( { problem } ) => problem ),
			] );

		expect( Object.fromEntries( found ) ).toEqual( problems );
	}
);

it.each( fixture.fields )( 'fields: $name', ( { post, incomplete } ) => {
	const read = ( name: string ) => post[ name as keyof typeof post ];

	expect(
		Object.entries( FIELD_RULES )
			.filter( ( [ , isFilled ] ) => ! isFilled( read, 1 ) )
			.map( ( [ name ] ) => slug( name ) )
	).toEqual( incomplete );
} );

it( 'counts the default category that a new post will get, once it is renamed', () => {
	const hasCategory = ( status: string, placeholder: number ) =>
		FIELD_RULES[ 'draft-blocks/category' ]?.(
			( name ) => ( { type: 'post', status, categories: [] } )[ name ],
			placeholder
		);

	expect( hasCategory( 'auto-draft', 0 ) ).toBe( true );
	expect( hasCategory( 'auto-draft', 1 ) ).toBe( false );
	expect( hasCategory( 'draft', 0 ) ).toBe( false );
} );

it( 'lists the outermost drafts that no schedule or release will publish', () => {
	const draft = ( text: string, fields = '{}' ) =>
		`<!-- wp:group {"isBlockDraft":true,"metadata":{"draftBlocks":${ fields }}} -->${ text }<!-- /wp:group -->`;
	const markup =
		draft( 'plain' + draft( 'inside plain' ) ) +
		draft( 'unreadable', '{"publishAt":"soon"}' ) +
		draft(
			'scheduled' + draft( 'inside scheduled' ),
			'{"publishAt":"2099-01-04T08:00:00Z"}'
		) +
		draft( 'member' + draft( 'inside member' ), '{"release":"r"}' ) +
		draft( 'around member' + draft( 'member', '{"release":"r"}' ) );

	expect(
		outline( toSource( parse( markup ) ) )
			.filter( ( node ) => node.staysHidden )
			.map( ( node ) => node.html )
	).toEqual( [
		'plain',
		'unreadable',
		'inside scheduled',
		'inside member',
		'around member',
	] );
} );

describe( 'what publishing a draft, a removal or a release would add', () => {
	const block = ( html: string, fields?: object, isBlockDraft = true ) => {
		const json = fields && {
			isBlockDraft,
			metadata: { draftBlocks: fields },
		};
		return `<!-- wp:group ${ JSON.stringify( json ?? {} ) } -->${ html }<!-- /wp:group -->`;
	};
	const live = ( html: string, fields: object ) =>
		block( html, fields, false );
	const [ H2, H3 ] = [ '<h2 id="a">A</h2>', '<h3>B</h3>' ];
	const IMAGE = '<img src="a.png">';
	const LINK = '<a href="#a">Go</a>';
	const SALE = { release: 'sale' };
	const DATED = { publishAt: '2099-01-04T08:00:00Z' };

	it.each( [
		[
			'an inner block',
			block( block( H2 ) + block( IMAGE ), {} ),
			[ IMAGE ],
		],
		[ 'a member', block( block( IMAGE ), SALE ), [ IMAGE ] ],
		[
			'a draft in a draft',
			block( H2 + block( IMAGE, {} ) + block( H3, {} ), {} ),
			[ IMAGE ],
		],
		[
			'a draft that needs another',
			block( H2, {} ) + block( H3, {} ),
			[ H3 ],
		],
		[
			'members that go together',
			block( H2, SALE ) + block( H3 + LINK, SALE ),
			[],
		],
		[
			'members of two releases',
			block( H2, SALE ) + block( LINK, { release: 'other' } ),
			[ LINK ],
		],
		[ 'a removal', live( H2, { removal: true } ) + block( H3 ), [ H3 ] ],
		[
			'a removal and its successor',
			live( H2, { removal: true, ...SALE } ) +
				block( H2, SALE ) +
				block( H3 ),
			[],
		],
		[
			'a change in its live block’s place',
			live( H2, { id: 'x' } ) + block( H3, { replaces: 'x' } ),
			[ H3 ],
		],
		[
			'an original',
			live( H2, { id: 'x' } ) +
				block( IMAGE, { replaces: 'x', original: true } ),
			[],
		],
		[ 'scheduled drafts', block( H2, DATED ) + block( H3, DATED ), [] ],
	] )( '%s', ( _, markup, expected ) => {
		const nodes = outline( toSource( parse( markup ) ) );
		const find = ( views: typeof NOW_AND_LATER ) =>
			Object.values( CONTENT_RULES )
				.flatMap( ( rule ) => applyRule( rule, nodes, views, '' ) )
				.map( ( { node } ) => node.html );

		expect( find( NOW_AND_LATER ) ).toEqual( [] );
		expect( find( listPendingViews( nodes ) ) ).toEqual( expected );
	} );
} );
