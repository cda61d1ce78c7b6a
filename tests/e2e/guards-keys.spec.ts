import { Canvas } from './guards/canvas';
import { CONTAINERS, MERGES, SPANS, SPLITS } from './guards/key-cases';
import { DRAFT, p, STAGED } from './guards/markup';
import { expect, test } from './support';

test( 'keys keep drafts hidden and live text live', async ( {
	admin,
	page,
} ) => {
	const canvas = await Canvas.open( admin, page );
	const isOld = await page.locator( 'body.branch-6-8' ).count();
	const extend = async () => {
		for ( let step = 0; step < 5; step++ ) {
			await page.keyboard.press( 'Shift+ArrowRight', { delay: 20 } );
		}
		await expect
			.poll( () => canvas.select( 'getSelectionEnd' ) )
			.toMatchObject( { offset: 2 } );
	};

	for ( const each of [ ...MERGES, ...CONTAINERS, ...SPLITS, ...SPANS ] ) {
		const [ name, markup, caret, key, expected ] = each;
		// In WordPress 6.8, Delete at the end of a list pulls nothing into it.
		if (
			isOld &&
			key === 'Delete' &&
			markup.startsWith( '<!-- wp:list' )
		) {
			continue;
		}
		await test.step( `${ key }: ${ name }`, async () => {
			const press = async () => {
				await canvas.caret( caret );
				if ( SPANS.includes( each ) ) {
					await extend();
				}
				await page.keyboard.press( key );
			};
			await ( expected
				? canvas.check( markup, press, expected )
				: canvas.checkRefused( markup, press ) );
		} );
	}

	await test.step( 'typing over a selection', async () => {
		await canvas.load( p( 'Live' ) + p( 'Secret', DRAFT ) );
		await canvas.caret( 'Li|ve' );
		await extend();
		await page.keyboard.type( 'xy', { delay: 20 } );
		await canvas.expectOutline( 'p:Lixy *p:cret' );
	} );

	await test.step( 'prefixes and the slash inserter', async () => {
		await canvas.load( p( 'Secret', STAGED ) );
		await canvas.caret( '|Secret' );
		await page.keyboard.type( '- ' );
		await canvas.expectOutline( '*list@2091#b>a(li:Secret)' );

		// WordPress 6.8 waits for Enter, and later versions do not.
		await canvas.load( p( '', DRAFT ) );
		await canvas.caret( '|' );
		await page.keyboard.type( '---\n' );
		await expect
			.poll( () => canvas.outline() )
			.toMatch( /^\*separator( \*p)*$/ );

		await canvas.load( p( '', DRAFT ) );
		await canvas.caret( '|' );
		await page.keyboard.type( '/code' );
		await page.getByRole( 'option', { name: 'Code', exact: true } ).click();
		await canvas.expectOutline( '*code' );
	} );
} );
