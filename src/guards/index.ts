export function registerGuards(): void {}
