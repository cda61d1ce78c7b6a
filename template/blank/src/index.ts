import { main } from './declarations';
import { registerBlockExtension } from './hoc';
import './style.scss';
import '../editor.scss';

// README.md lists the options, such as controls.
registerBlockExtension( { ...main } );
