export function registerDraftsPanel(): void {}
