import apiFetch from '@wordpress/api-fetch';
import { toRequestError, type RequestError } from './request-error';
import type { Slice } from './slice';

const PATH = '/draft-blocks/v1/options';

export interface AllowedOption {
	name: string;
	label: string;
}

type Answer = { value: string } | { error: RequestError };

interface State {
	// A map, because an option may be called `constructor`.
	options: ReadonlyMap< string, Answer >;
	allowedOptions: AllowedOption[] | null;
}

const receiveOption = ( name: string, answer: Answer ) =>
	( { type: 'RECEIVE_OPTION', name, answer } ) as const;

const receiveAllowedOptions = ( options: AllowedOption[] ) =>
	( { type: 'RECEIVE_ALLOWED_OPTIONS', options } ) as const;

type Action = ReturnType< typeof receiveOption | typeof receiveAllowedOptions >;

interface Thunk {
	dispatch: ( action: Action ) => void;
}

/** The site's allowed options, each fetched once, when it is first selected. */
export const optionsSlice = {
	reducers: {
		options: ( state: State[ 'options' ] = new Map(), action: Action ) =>
			action.type === 'RECEIVE_OPTION'
				? new Map( state ).set( action.name, action.answer )
				: state,
		allowedOptions: (
			state: State[ 'allowedOptions' ] = null,
			action: Action
		) =>
			action.type === 'RECEIVE_ALLOWED_OPTIONS' ? action.options : state,
	},
	actions: {},
	selectors: {
		// Starts the request. Undefined while it runs, and when it failed.
		getOption( state: State, name: string ) {
			const answer = state.options.get( name );
			return answer && 'value' in answer ? answer.value : undefined;
		},
		getOptionError( state: State, name: string ) {
			const answer = state.options.get( name );
			return answer && 'error' in answer ? answer.error : undefined;
		},
		// True until there is a value or an error.
		isOptionLoading: ( state: State, name: string ) =>
			! state.options.has( name ),
		// Null until the list has arrived.
		getAllowedOptions: ( state: State ) => state.allowedOptions,
	},
	resolvers: {
		getOption:
			( name: string ) =>
			async ( { dispatch }: Thunk ) => {
				const answer = await apiFetch< { value: string } >( {
					path: `${ PATH }/${ encodeURIComponent( name ) }`,
				} ).then(
					( { value } ) => ( { value } ),
					( error: unknown ) => ( { error: toRequestError( error ) } )
				);
				dispatch( receiveOption( name, answer ) );
			},
		getAllowedOptions:
			() =>
			async ( { dispatch }: Thunk ) =>
				dispatch(
					receiveAllowedOptions( await apiFetch( { path: PATH } ) )
				),
	},
} satisfies Slice;
