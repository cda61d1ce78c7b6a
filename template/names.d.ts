export function findObstacle(
	slug: string,
	folder: string
): string | undefined;

export function namesOf( slug: string ): {
	phpNamespace: string;
	camelCase: string;
};
