/**
 * The cases that tests/phpunit/checklist/RulesTest.php runs too.
 */
import { parse } from '@wordpress/block-serialization-default-parser';
import { CONTENT_RULES } from '../rules/content';
import { findInvalidSchedules, findStaleChanges } from '../rules/drafts';
import { FIELD_RULES } from '../rules/fields';
import { outline } from '../rules/outline';
import type { SourceBlock } from '../rules/source-block';
import fixture from '../../../../tests/fixtures/checklist.json';

let lastId = 0;
const toSource = ( blocks: ReturnType< typeof parse > ): SourceBlock[] =>
	blocks.map( ( block ) => ( {
		clientId: String( ++lastId ),
		name: block.blockName ?? '',
		attributes: { ...block.attrs },
		html: block.innerHTML,
		innerBlocks: toSource( block.innerBlocks ),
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
			findings[ slug( name ) ] = rule(
				outline( blocks, Date.parse( date ) / 1000 ),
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
