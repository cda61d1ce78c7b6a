// Every browser has it, but jsdom does not.
import { TextEncoder } from 'node:util';

Object.assign( globalThis, { TextEncoder } );
