import { findRefusal } from '../describe-plan';
import { getKind, readPlan, writePlan } from '../plan';
import { readSchedule } from '../schedule';

it.each( [
	[ {}, /^$/ ],
	[ { start: 101, end: 102 }, /^$/ ],
	[ { end: 101, comeback: 102 }, /^$/ ],
	[ { start: 100 }, /start has passed/ ],
	[ { start: 0 }, /start has passed/ ],
	[ { end: 100 }, /end has passed/ ],
	[ { start: 102, end: 102 }, /end must be after the start/ ],
	[ { end: 102, comeback: 102 }, /again must be after the end/ ],
] )( 'at 100, judges %j', ( plan, reason ) => {
	expect( findRefusal( plan, 100 ) ?? '' ).toMatch( reason );
} );

const [ publishAt, unpublishAt, revertAt ] = [ 1, 2, 3 ].map(
	( day ) => `2030-01-0${ day }T09:00:00Z`
);

it.each( [
	[ false, { unpublishAt } ],
	[ false, { unpublishAt, revertAt } ],
	[ false, { removal: true, revertAt } ],
	[ false, { removal: true, unpublishAt, revertAt } ],
	[ true, { publishAt, unpublishAt } ],
	[ true, { replaces: 'a', publishAt, revertAt } ],
	[ true, { replaces: 'a', publishAt, unpublishAt } ],
	[ true, { replaces: 'a', publishAt, unpublishAt, revertAt } ],
	[
		true,
		{ replaces: 'a', original: true, publishAt, unpublishAt, revertAt },
	],
] )(
	'applying a plan unedited changes nothing (draft: %s, %j)',
	( isBlockDraft, draftBlocks ) => {
		const attributes = { isBlockDraft, metadata: { draftBlocks } };
		const kind = getKind( attributes );

		expect( {
			...attributes,
			...writePlan(
				attributes,
				kind,
				readPlan( kind, readSchedule( attributes ) )
			),
		} ).toEqual( attributes );
	}
);
