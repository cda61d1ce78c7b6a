/**
 * Says when a block cannot be made a draft, or published. A toggle that forgets would publish by accident.
 */

export type Obstacle =
	/** The site does not offer drafts for the type. */
	| 'excluded'
	/** It is saved without a block comment, which is where the mark goes. */
	| 'undelimited'
	/** Its parent shows a label or a control for it, which would be left behind. */
	| 'inseparable'
	/** The editor does not understand it or a parent, and saves its original markup whatever its attributes are. */
	| 'unreadable'
	/** It is shown here, but changes to it are not saved from here. */
	| 'borrowed'
	/** It is locked against editing. */
	| 'locked';

export interface BlockFacts {
	name: string;
	/** From the outermost inwards. */
	parentNames: readonly string[];
	/** False inside an invalid block too, which saves its children as they were loaded. */
	isValid: boolean;
	canEdit: boolean;
	/** The editor shows a post inside its template, and saves only the post. */
	isTemplateLocked: boolean;
	excludedTypes: readonly string[];
}

const INSEPARABLE = [
	'core/accordion-heading',
	'core/accordion-panel',
	'core/tab-list',
	'core/tab-panel',
	'core/tab-panels',
];

/** These show blocks that they generate, or read from somewhere else. */
const BORROWERS = [ 'core/block', 'core/page-list' ];

// Outside any other block, a widgets editor saves a legacy widget as a classic one.
function isClassicWidget( { name, parentNames }: BlockFacts ): boolean {
	return (
		name === 'core/legacy-widget' &&
		parentNames.every( ( parent ) => parent === 'core/widget-area' )
	);
}

export function findObstacle( facts: BlockFacts ): Obstacle | undefined {
	const { name, parentNames } = facts;

	if (
		parentNames.some( ( parent ) => BORROWERS.includes( parent ) ) ||
		( facts.isTemplateLocked &&
			! parentNames.includes( 'core/post-content' ) )
	) {
		return 'borrowed';
	}
	if ( ! facts.canEdit ) {
		return 'locked';
	}
	if ( name === 'core/missing' || ! facts.isValid ) {
		return 'unreadable';
	}
	if ( name === 'core/widget-area' || facts.excludedTypes.includes( name ) ) {
		return 'excluded';
	}
	// A Classic block has a comment while it is nested, but loses it when it is moved out.
	if ( name === 'core/freeform' || isClassicWidget( facts ) ) {
		return 'undelimited';
	}
	return INSEPARABLE.includes( name ) ? 'inseparable' : undefined;
}

/** Tells whether a block that is already a draft can be published. Most obstacles only bar new drafts. */
export function allowsPublishing( obstacle: Obstacle | undefined ): boolean {
	return (
		obstacle !== 'borrowed' &&
		obstacle !== 'locked' &&
		obstacle !== 'unreadable'
	);
}
