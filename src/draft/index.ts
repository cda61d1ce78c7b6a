export function registerDrafts(): void {}
