import { select } from '@wordpress/data';
import { Component, memo } from '@wordpress/element';
import { addAction } from '@wordpress/hooks';
import type { ChecklistItem } from '../../../../types/checklist';
import { registerDataStore } from '../../../store';
import { store } from '../../../store/handle';
import { collectItems, readStatus } from '../registration';

const ACTION = 'draftBlocks.checklist.register';

const item = ( name: string, more = {} ): ChecklistItem => ( {
	name,
	getStatus: () => 'complete',
	render: () => null,
	...more,
} );
const add = ( value: unknown ) =>
	addAction( ACTION, 'test', ( register ) => register( value ) );
const names = () =>
	select( store )
		.getChecklistItems()
		.map( ( { name } ) => name );
const lastError = () => select( store ).getChecklistErrors().at( -1 );
const throwing = () => {
	throw new Error( 'Broken' );
};

beforeAll( () => {
	registerDataStore();
	addAction( ACTION, 'thrower', throwing );
	add( item( 'my/early' ) );
	collectItems();
	add( item( 'my/late' ) );
} );

it( 'takes items from before and after our script, past a callback that throws', () => {
	expect( names().slice( 0, 2 ) ).toEqual( [ 'my/early', 'my/late' ] );
	expect( select( store ).getChecklistErrors()[ 0 ] ).toBe(
		'The item “thrower” was left out. Broken'
	);
} );

it( 'takes any kind of component', () => {
	add( item( 'my/memo', { render: memo( () => null ) } ) );
	add( item( 'my/class', { render: class extends Component {} } ) );

	expect( names().slice( -2 ) ).toEqual( [ 'my/memo', 'my/class' ] );
} );

it.each( [
	[ undefined, '“?” was left out. It needs a name' ],
	[ item( 'two words' ), '“two words” was left out. It needs' ],
	[ item( 'draft-blocks/title' ), '“draft-blocks/title” was left out' ],
	[ item( 'my/a', { getStatus: 'complete' } ), '“my/a” was left out' ],
	[ item( 'my/b', { render: <p /> } ), '“my/b” was left out' ],
	[ item( 'my/c', { label: {} } ), '“my/c” was left out' ],
	[ item( 'my/early' ), 'Another item has the same name.' ],
] )( 'leaves out a malformed or duplicate item (%#)', ( value, message ) => {
	const before = names();
	add( value );

	expect( names() ).toEqual( before );
	expect( lastError() ).toContain( message );
} );

it.each( [
	[ throwing, 'Broken' ],
	[ () => true, 'This check did not answer with a status.' ],
] )( 'reports a getStatus that fails (%#)', ( getStatus, message ) => {
	expect( readStatus( item( 'my/d', { getStatus } ), select ) ).toEqual( {
		status: 'error',
		message,
	} );
} );
