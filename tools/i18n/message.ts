/** A translatable text, and where it is used. */
export interface Message {
	text: string;
	plural?: string;
	context?: string;
	/** For translators. */
	comments: string[];
	/** As `path` or `path:line`, from the plugin's folder. */
	files: string[];
}

/** A call of a function in PHP or a script. */
export interface Call {
	name: string;
	line: number;
	/** Null for an argument that is not one literal string. */
	args: ( string | null )[];
	/** The comment for translators before it, with or without its delimiters. */
	comment: string | null;
}

export const DOMAIN = 'draft-blocks';

const SINGLE = [ 'text' ] as const;
const IN_CONTEXT = [ 'text', 'context' ] as const;

/** WordPress's translation functions, with their arguments before the domain. */
export const FUNCTIONS = new Map<
	string,
	readonly ( 'text' | 'plural' | 'context' | 'count' )[]
>( [
	...[
		'__',
		'_e',
		'esc_html__',
		'esc_html_e',
		'esc_attr__',
		'esc_attr_e',
	].map( ( name ) => [ name, SINGLE ] as const ),
	...[ '_x', '_ex', 'esc_html_x', 'esc_attr_x' ].map(
		( name ) => [ name, IN_CONTEXT ] as const
	),
	[ '_n', [ 'text', 'plural', 'count' ] ],
	[ '_nx', [ 'text', 'plural', 'count', 'context' ] ],
	[ '_n_noop', [ 'text', 'plural' ] ],
	[ '_nx_noop', [ 'text', 'plural', 'context' ] ],
] );

/** What identifies a message, in gettext and in WordPress's translation files. */
export const keyOf = ( { text, context }: Message ) =>
	context ? `${ context }\u0004${ text }` : text;

/** Gives no message for a call in another domain, and throws for one of ours that no translator could be given. */
export function readCall( call: Call, file: string ): Message[] {
	const roles = FUNCTIONS.get( call.name );
	if ( ! roles || call.args[ roles.length ] !== DOMAIN ) {
		return [];
	}
	const message: Message = {
		text: '',
		comments: [],
		files: [ `${ file }:${ call.line }` ],
	};
	roles.forEach( ( role, index ) => {
		const value = call.args[ index ];
		if ( role === 'count' ) {
			return;
		}
		if ( ! value ) {
			throw new Error(
				`${ file }:${ call.line }: the ${ role } of ${ call.name }() must be one literal string.`
			);
		}
		message[ role ] = value;
	} );
	if ( call.comment ) {
		message.comments.push(
			call.comment
				.replace( /^\s*(\/\/|\/?\*+(?!\/))|\*\/$/gm, '' )
				.replace( /\s+/g, ' ' )
				.trim()
		);
	}
	return [ message ];
}

/** Joins the uses of each message. */
export function merge( messages: Message[] ): Message[] {
	const merged = new Map< string, Message >();
	for ( const message of messages ) {
		const known = merged.get( keyOf( message ) );
		const join = ( part: 'comments' | 'files' ) => [
			...new Set( [ ...( known?.[ part ] ?? [] ), ...message[ part ] ] ),
		];
		merged.set( keyOf( message ), {
			...known,
			...message,
			comments: join( 'comments' ),
			files: join( 'files' ),
		} );
	}
	return [ ...merged.values() ];
}
