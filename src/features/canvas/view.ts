/**
 * Which versions the canvas shows. It is a way of looking, so it is in no post and in no undo step.
 */

/** `changes` is the page as it will be, `live` is what visitors see, and `both` hides nothing. */
export type View = 'changes' | 'live' | 'both';

/** The action that tells the canvas of a choice in the View menu. */
export const VIEW_ACTION = 'draftBlocks.canvas.chooseView';
