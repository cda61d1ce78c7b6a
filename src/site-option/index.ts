export function registerSiteOption(): void {}
