/**
 * Tests the editor's rules in Jest. docs/development.md has an example.
 */
import { notices, openPost, outline, store, undo } from './post';

export * from './input';
export * from './markup';
export * from './post';

/** Opens a post, makes an edit, checks its outline, and checks that one undo takes the edit back. */
export async function expectEdit(
	markup: string,
	change: () => Promise< unknown >,
	expected: string
) {
	await openPost( markup );
	const before = outline();
	await change();
	expect( outline() ).toBe( expected );
	if ( expected !== before ) {
		await undo();
		expect( outline() ).toBe( before );
	}
}

/** Opens a post, and checks that an edit is refused with a notice, changes nothing and leaves a valid selection. */
export async function expectRefusal(
	markup: string,
	change: () => Promise< unknown >,
	notice = 'Kept apart'
) {
	await openPost( markup );
	const before = outline();
	await change();
	expect( outline() ).toBe( before );
	expect( notices() ).toMatchObject( [
		{ content: expect.stringContaining( notice ) },
	] );
	expect( [ null, ...store.getClientIdsWithDescendants() ] ).toContain(
		store.getSelectedBlockClientId()
	);
}
