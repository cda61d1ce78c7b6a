export function registerPreview(): void {}
