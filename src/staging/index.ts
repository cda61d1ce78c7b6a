export function registerStaging(): void {}
