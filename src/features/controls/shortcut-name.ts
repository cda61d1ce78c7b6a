export const SHORTCUT = 'draft-blocks/toggle';
