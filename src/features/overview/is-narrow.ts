/** Whether a table had no room for columns as the screen loaded. After that the columns are the user's to choose. */
export const IS_NARROW = window.matchMedia( '(max-width: 599px)' ).matches;
