import {
	DRAFT,
	group,
	h,
	li,
	LINKED,
	list,
	p,
	quote,
	scheduled,
	STAGED,
} from './markup';

/** A name, the document, the caret, the keys, and the outline afterwards (none if the edit is refused). */
type Case = [ string, string, string, string, string? ];

export const MERGES: Case[] = [
	[
		'draft after live',
		p( 'Live' ) + p( 'Secret', DRAFT ),
		'|Secret',
		'Backspace',
	],
	[
		'live after draft',
		p( 'Secret', DRAFT ) + p( 'Live' ),
		'|Live',
		'Backspace',
	],
	[
		'live before draft',
		p( 'Live' ) + h( 'Secret', DRAFT ),
		'Live|',
		'Delete',
	],
	[
		'draft before live',
		p( 'Secret', DRAFT ) + p( 'Live' ),
		'Secret|',
		'Delete',
	],
	[
		'two schedules',
		p( 'One', scheduled() ) + p( 'Two', DRAFT ),
		'|Two',
		'Backspace',
	],
	[
		'two drafts',
		p( 'One', scheduled() ) + p( 'Two', STAGED ),
		'|Two',
		'Backspace',
		'*p@2091#b>a:OneTwo',
	],
	[
		'two live blocks',
		p( 'One' ) + p( 'Two' ),
		'|Two',
		'Backspace',
		'p:OneTwo',
	],
	[ 'empty draft', p( 'Live' ) + p( '', DRAFT ), '|', 'Backspace', 'p:Live' ],
	[
		'empty live heading',
		h( '' ) + p( 'Secret', DRAFT ),
		'|Secret',
		'Backspace',
		'*p:Secret',
	],
	[
		'empty draft before live',
		p( '', DRAFT ) + p( 'Live' ),
		'|Live',
		'Backspace',
		'p:Live',
	],
	[
		'first block',
		h( 'Secret', STAGED ),
		'|Secret',
		'Backspace',
		'*p@2091#b>a:Secret',
	],
];

export const CONTAINERS: Case[] = [
	[
		'out of a quote',
		quote( p( 'Secret' ), STAGED ),
		'|Secret',
		'Backspace',
		'*p@2091#b>a:Secret',
	],
	[
		'out of a list',
		list( li( 'One' ) + li( 'Two' ), DRAFT ),
		'|One',
		'Backspace',
		'*p:One *list(li:Two)',
	],
	[
		'item out of a live list',
		list( li( 'Secret', DRAFT ) + li( 'Live' ) ),
		'|Secret',
		'Backspace',
		'*p:Secret list(li:Live)',
	],
	[
		'pulled out of a quote',
		p( 'Live' ) + quote( p( 'One' ) + p( 'Two' ), DRAFT ),
		'Live|',
		'Delete',
		'p:Live *p:One *quote(p:Two)',
	],
	[
		'draft into a live list',
		list( li( 'Live' ) ) + p( 'Secret', DRAFT ),
		'|Secret',
		'Backspace',
	],
	[
		'live into a draft group',
		group( p( 'Secret' ), DRAFT ) + p( 'Live' ),
		'|Live',
		'Backspace',
	],
	[
		'draft pulled into a live list',
		list( li( 'Live' ) ) + p( 'Secret', DRAFT ),
		'Live|',
		'Delete',
		'list(li:Live *li:Secret)',
	],
	[
		'live pulled into a draft list',
		list( li( 'Secret' ), DRAFT ) + p( 'Live' ),
		'Secret|',
		'Delete',
	],
	[
		'draft list joins a live one',
		list( li( 'Live' ) ) + list( li( 'Secret' ), scheduled() ),
		'Live|',
		'Delete',
		'list(li:Live *li@2091:Secret)',
	],
	[
		'live list joins a draft one',
		list( li( 'Secret' ), DRAFT ) + list( li( 'Live' ) ),
		'Secret|',
		'Delete',
	],
	[
		'two items',
		list( li( 'Live' ) + li( 'Secret', DRAFT ) ),
		'|Secret',
		'Backspace',
	],
	[
		'indent a draft',
		list( li( 'Live' ) + li( 'Secret', DRAFT ) ),
		'|Secret',
		'Tab',
		'list(li:Live(list(*li:Secret)))',
	],
	[
		'indent under a draft',
		list( li( 'Secret', DRAFT ) + li( 'Live' ) ),
		'|Live',
		'Tab',
	],
	[
		'outdent from a draft',
		list( li( 'One' + list( li( 'Two' ) ), DRAFT ) ),
		'|Two',
		'Shift+Tab',
		'list(*li:One *li:Two)',
	],
	[
		'outdent a draft above live items',
		list( li( 'One' + list( li( 'Secret', DRAFT ) + li( 'Two' ) ) ) ),
		'|Secret',
		'Shift+Tab',
		'list(li:One(list(li:Two)) *li:Secret)',
	],
];

export const SPLITS: Case[] = [
	[
		'start',
		p( 'Secret', STAGED ),
		'|Secret',
		'Enter',
		'*p@2091 *p@2091#b>a:Secret',
	],
	[
		'middle',
		h( 'Secret', STAGED ),
		'Sec|ret',
		'Enter',
		'*heading@2091#b>a:Sec *p@2091#new:ret',
	],
	[ 'end', p( 'Secret', DRAFT ), 'Secret|', 'Enter', '*p:Secret *p' ],
	[
		'end of a live block',
		p( 'Live', LINKED ),
		'Live|',
		'Enter',
		'p#a:Live p',
	],
	[
		'middle of a linked block',
		p( 'Live', LINKED ),
		'Li|ve',
		'Enter',
		'p#a:Li p#new:ve',
	],
	[
		'empty item',
		list( li( 'One' ) + li( '' ) + li( 'Two' ), STAGED ),
		'|',
		'Enter',
		'*list@2091#b>a(li:One) *p@2091 *list@2091#new(li:Two)',
	],
];

/** Selections from the caret, five characters on. */
export const SPANS: Case[] = [
	[
		'Backspace',
		p( 'Live' ) + h( 'Secret', DRAFT ),
		'Li|ve',
		'Backspace',
		'p:Li *heading:cret',
	],
	[
		'Delete',
		p( 'Secret', DRAFT ) + p( 'Live' ),
		'Secr|et',
		'Delete',
		'*p:Secr p:ve',
	],
	[
		'Enter',
		p( 'Live' ) + p( 'Secret', DRAFT ),
		'Li|ve',
		'Enter',
		'p:Li *p:cret',
	],
];
