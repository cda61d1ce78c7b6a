/**
 * What the Drafts panel fetches when it has values to list, or a post is to go offline.
 */
export { showOfflineDialog } from './release-dialogs';
export { ValueList } from './value-list';
