import { newId, readFields, writeDraft, writeFields } from '../fields';

const publishAt = '2027-01-04T08:00:00Z';

describe( 'readFields', () => {
	it.each( [
		null,
		{},
		{ metadata: [] },
		{ metadata: { draftBlocks: 'x' } },
	] )( 'finds nothing in %j', ( attributes ) => {
		expect( readFields( attributes ) ).toStrictEqual( {} );
	} );

	it.each( [ publishAt, '', 'soon', 5 ] )( 'keeps the date %j', ( date ) => {
		const draftBlocks = { id: 'a', publishAt: date };

		expect( readFields( { metadata: { draftBlocks } } ) ).toStrictEqual(
			draftBlocks
		);
	} );

	it( 'ignores an id that is not a string', () => {
		expect(
			readFields( { metadata: { draftBlocks: { id: 1 } } } )
		).toStrictEqual( {} );
	} );
} );

describe( 'writeFields', () => {
	it( 'keeps other metadata, and fields that it does not know', () => {
		const metadata = { name: 'Offer', draftBlocks: { id: 'a', later: 1 } };

		expect(
			writeFields( { metadata }, { id: undefined, publishAt } )
		).toStrictEqual( {
			metadata: { name: 'Offer', draftBlocks: { later: 1, publishAt } },
		} );
	} );

	it( 'leaves no empty object behind', () => {
		const metadata = { draftBlocks: { id: 'a' } };

		expect( writeFields( { metadata }, { id: undefined } ) ).toStrictEqual(
			{
				metadata: undefined,
			}
		);
	} );
} );

describe( 'writeDraft', () => {
	it( 'publishing clears publishAt and nothing else, not even core’s Hide', () => {
		const metadata = {
			blockVisibility: false,
			draftBlocks: { publishAt, unpublishAt: 'soon' },
		};

		expect(
			writeDraft( { isBlockDraft: true, metadata }, false )
		).toStrictEqual( {
			isBlockDraft: false,
			metadata: {
				blockVisibility: false,
				draftBlocks: { unpublishAt: 'soon' },
			},
		} );
	} );
} );

it( 'newId makes distinct ids', () => {
	const ids = Array.from( { length: 100 }, newId );

	expect( new Set( ids ).size ).toBe( 100 );
	expect( ids.join( '' ) ).toMatch( /^[0-9a-f]{1600}$/ );
} );
