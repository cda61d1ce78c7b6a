const shared = {
	transform: {
		'\\.m?[jt]sx?$': [
			'babel-jest',
			{ presets: [ '@wordpress/babel-preset-default' ] },
		],
	},
	// These packages ship only ES modules.
	transformIgnorePatterns: [
		'/node_modules/(?!(.*/)?(uuid|marked|parsel-js)/)(?!.*\\.mjs$)',
	],
};

module.exports = {
	projects: [
		{
			...shared,
			displayName: 'plugin',
			preset: '@wordpress/jest-preset-default',
			roots: [ '<rootDir>/src' ],
			testMatch: [ '**/test/*.test.ts?(x)' ],
		},
		{
			...shared,
			displayName: 'tools',
			roots: [ '<rootDir>/tools' ],
			testMatch: [ '**/test/*.test.ts' ],
		},
	],
};
