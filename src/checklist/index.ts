export function registerChecklist(): void {}
