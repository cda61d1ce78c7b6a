export function registerDataStore(): void {}
