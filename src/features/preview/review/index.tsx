/**
 * Reviewing a release from its preview or its share link. This bundle loads there only.
 *
 * It uses plain elements, as the admin's components would be most of a phone's download.
 */
import { createRoot } from '@wordpress/element';
import { Bar } from './bar';
import { config } from './config';
import { shadow } from './shadow';
import { arrive } from './use-walk';
import '../../staging/compare/old-new.scss';
import './review.scss';

const styles = document.createElement( 'link' );
const container = document.createElement( 'div' );

styles.rel = 'stylesheet';
styles.href = config.styles;
styles.onload = () => createRoot( container ).render( <Bar /> );
container.className = 'draft-blocks-review';
shadow.append( styles, container );
arrive();
