import { Component } from '@wordpress/element';
import type { ReactNode } from 'react';
import { describeError } from './registration';

interface Props {
	fallback: ( message: string ) => ReactNode;
	children: ReactNode;
}

/** Keeps an error in its children from taking the rest of the editor with it. */
export class Boundary extends Component< Props, { message?: string } > {
	override state: { message?: string } = {};

	static getDerivedStateFromError( error: unknown ) {
		return { message: describeError( error ) };
	}

	override render() {
		const { message } = this.state;
		return message === undefined
			? this.props.children
			: this.props.fallback( message );
	}
}
