import type { ComponentProps, MouseEvent } from 'react';
import { getAddress, goTo, type Place } from './place';

type Props = ComponentProps< 'a' > & { place: Place };

// A link within the screen. With a modifier key, the browser opens it as it does any other.
export function PlaceLink( { place, children, ...props }: Props ) {
	const follow = ( event: MouseEvent ) => {
		if ( ! event.metaKey && ! event.ctrlKey && ! event.shiftKey ) {
			event.preventDefault();
			goTo( place );
		}
	};

	return (
		<a { ...props } href={ getAddress( place ) } onClick={ follow }>
			{ children }
		</a>
	);
}
