// Lets TypeScript accept imports of styles, which webpack handles.
declare module '*.scss';
