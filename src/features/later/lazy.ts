/**
 * What is fetched when edits are first saved for later, or a plain save might need a question.
 */
export { confirmPlainSave } from './ask';
export { showLaterDialog } from './dialog';
