import { store as blockEditorStore } from '@wordpress/block-editor';
import { parse, registerBlockType, serialize } from '@wordpress/blocks';
import { createRegistry } from '@wordpress/data';
import { addFilter, removeAllFilters } from '@wordpress/hooks';
import { store as noticesStore } from '@wordpress/notices';
import { draftBlocks } from '../../draft/actions';
import { selectBlocks } from '../../../editor/stores';
import { publishBlocks } from '../publish';

const LIVE = '<!-- wp:test/block /-->';
const DRAFT = '<!-- wp:test/block {"isBlockDraft":true} /-->';
const SCHEDULED =
	'<!-- wp:test/block {"isBlockDraft":true,"metadata":{"draftBlocks":{"publishAt":"2027-01-04T08:00:00Z"}}} /-->';

function openEditor( ...markup: string[] ) {
	const registry = createRegistry();
	registry.register( blockEditorStore );
	registry.register( noticesStore );
	const editor = registry.select( 'core/block-editor' ) as {
		getBlocks: () => ReturnType< typeof parse >;
	};
	const blocks = parse( markup.join( '' ) );
	registry.dispatch( blockEditorStore ).resetBlocks( blocks as never );

	return {
		registry,
		ids: blocks.map( ( { clientId } ) => clientId ),
		saved: () => editor.getBlocks().map( ( block ) => serialize( block ) ),
		notice: () =>
			registry.select( noticesStore ).getNotices()[ 0 ]?.content,
	};
}

function addCheck( check: ( errors: string[], ids: string[] ) => unknown ) {
	addFilter( 'draftBlocks.publishErrors', 'test/check', check );
}

beforeAll( () => {
	for ( const name of [ 'test/block', 'core/tab-panel' ] ) {
		registerBlockType( name, {
			apiVersion: 3,
			title: name,
			category: 'text',
			attributes: { isBlockDraft: { type: 'boolean', default: false } },
			save: () => null,
		} );
	}
} );

afterEach( () => {
	removeAllFilters( 'draftBlocks.publishErrors', '' );
	delete window.draftBlocksConfig;
} );

describe( 'draftBlocks', () => {
	it.each( [ true, false ] )(
		'drafts a child only if its parent is valid: %s',
		( isValid ) => {
			const { registry, ids } = openEditor(
				`<!-- wp:test/block -->${ LIVE }<!-- /wp:test/block -->`
			);
			const [ parent = '' ] = ids;
			registry
				.dispatch( blockEditorStore )
				.updateBlock( parent, { isValid } );
			const children = selectBlocks(
				registry.select
			).getClientIdsOfDescendants( parent );

			expect( draftBlocks( registry, children ) ).toBe( isValid );
		}
	);

	it( 'keeps a draft’s schedule, and drops one left on a live block', () => {
		const stale = SCHEDULED.replace( '"isBlockDraft":true,', '' );
		const { registry, ids, saved } = openEditor( SCHEDULED, stale );

		expect( draftBlocks( registry, ids ) ).toBe( true );
		expect( saved() ).toEqual( [ SCHEDULED, DRAFT ] );
	} );

	it( 'changes nothing if one block cannot be a draft', () => {
		const panel = '<!-- wp:tab-panel /-->';
		const { registry, ids, saved, notice } = openEditor( LIVE, panel );

		expect( draftBlocks( registry, ids ) ).toBe( false );
		expect( saved() ).toEqual( [ LIVE, panel ] );
		expect( notice() ).toMatch( /^Nothing was set as a draft\. .*group/ );
	} );
} );

describe( 'publishBlocks', () => {
	it( 'leaves no trace, and asks the checks about the drafts only', async () => {
		const { registry, ids, saved } = openEditor( SCHEDULED, LIVE );
		const check = jest.fn( ( errors: string[] ) => errors );
		addCheck( check );

		expect( await publishBlocks( registry, ids ) ).toBe( true );
		expect( saved() ).toEqual( [ LIVE, LIVE ] );
		expect( check ).toHaveBeenCalledWith( [], [ ids[ 0 ] ], undefined );
	} );

	it.each( [
		[ async () => [ 'Add a title.' ], 'Add a title.' ],
		[ () => 'Not a list.', 'Not a list.' ],
		[
			() => Promise.reject( new Error( 'Offline.' ) ),
			'A check could not be run. Offline.',
		],
	] )( 'is held back by check %#', async ( check, message ) => {
		const { registry, ids, saved, notice } = openEditor( SCHEDULED );
		addCheck( check );

		expect( await publishBlocks( registry, ids ) ).toBe( false );
		expect( saved() ).toEqual( [ SCHEDULED ] );
		expect( notice() ).toBe( `Nothing was published. ${ message }` );
	} );

	it( 'keeps an edit that was made while the checks ran', async () => {
		const { registry, ids, saved } = openEditor( DRAFT );

		const publishing = publishBlocks( registry, ids );
		registry
			.dispatch( blockEditorStore )
			.updateBlockAttributes( String( ids[ 0 ] ), {
				metadata: { name: 'Offer' },
			} );
		await publishing;

		expect( saved() ).toEqual( [
			'<!-- wp:test/block {"metadata":{"name":"Offer"}} /-->',
		] );
	} );

	it( 'publishes an excluded type, which cannot be drafted again', async () => {
		window.draftBlocksConfig = { excludedBlockTypes: [ 'test/block' ] };
		const { registry, ids, saved } = openEditor( DRAFT );

		expect( await publishBlocks( registry, ids ) ).toBe( true );
		expect( draftBlocks( registry, ids ) ).toBe( false );
		expect( saved() ).toEqual( [ LIVE ] );
	} );
} );
