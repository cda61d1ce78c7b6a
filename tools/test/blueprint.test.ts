import { existsSync } from 'node:fs';
import path from 'node:path';
import blueprint from '../../blueprint.json';
import { ROOT } from '../lib/paths';

test( "Playground's own validator accepts blueprint.json", () => {
	const { validateBlueprint } = jest.requireActual(
		'@wp-playground/blueprints'
	);

	expect( validateBlueprint( blueprint ) ).toEqual( { valid: true } );
	expect(
		validateBlueprint( { steps: [ { step: 'unknown' } ] } ).valid
	).toBe( false );
}, 60_000 );

test( 'the files that it copies from the repository exist', () => {
	const files = blueprint.steps.flatMap( ( step ) => step.data?.path ?? [] );

	expect( files ).not.toEqual( [] );
	expect(
		files.filter( ( file ) => ! existsSync( path.join( ROOT, file ) ) )
	).toEqual( [] );
} );
