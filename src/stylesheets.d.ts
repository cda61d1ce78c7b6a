// Stylesheets are imported for their effect; webpack extracts them.
declare module '*.scss';
declare module '*.css';
