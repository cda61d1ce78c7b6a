import {
	allowsPublishing,
	findObstacle,
	type BlockFacts,
	type Obstacle,
} from '../obstacles';

const PARAGRAPH: BlockFacts = {
	name: 'core/paragraph',
	parentNames: [],
	isValid: true,
	canEdit: true,
	isTemplateLocked: false,
	excludedTypes: [],
};

it.each< [ Partial< BlockFacts >, Obstacle | undefined, boolean ] >( [
	[ {}, undefined, true ],
	[ { excludedTypes: [ 'core/paragraph' ] }, 'excluded', true ],
	[ { name: 'core/freeform' }, 'undelimited', true ],
	[ { name: 'core/legacy-widget' }, 'undelimited', true ],
	[
		{ name: 'core/legacy-widget', parentNames: [ 'core/widget-area' ] },
		'undelimited',
		true,
	],
	[
		{ name: 'core/legacy-widget', parentNames: [ 'core/group' ] },
		undefined,
		true,
	],
	[ { name: 'core/accordion-heading' }, 'inseparable', true ],
	[ { name: 'core/tab-list' }, 'inseparable', true ],
	[ { name: 'core/tab-panel' }, 'inseparable', true ],
	[ { parentNames: [ 'core/tabs', 'core/tab-panel' ] }, undefined, true ],
	[ { name: 'core/missing' }, 'unreadable', false ],
	[
		{ isValid: false, excludedTypes: [ 'core/paragraph' ] },
		'unreadable',
		false,
	],
	[ { canEdit: false }, 'locked', false ],
	[ { parentNames: [ 'core/block', 'core/group' ] }, 'borrowed', false ],
	[ { isTemplateLocked: true }, 'borrowed', false ],
	[
		{ isTemplateLocked: true, parentNames: [ 'core/post-content' ] },
		undefined,
		true,
	],
] )( '%j meets %s; publishing allowed: %s', ( facts, expected, canPublish ) => {
	const obstacle = findObstacle( { ...PARAGRAPH, ...facts } );

	expect( obstacle ).toBe( expected );
	expect( allowsPublishing( obstacle ) ).toBe( canPublish );
} );
