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
	// Only to end a test that hangs: on a busy machine, rendering the editor can outlast Jest's five seconds.
	testTimeout: 120_000,
	projects: [
		{
			...shared,
			displayName: 'plugin',
			preset: '@wordpress/jest-preset-default',
			globalSetup: '<rootDir>/tools/jest/find-wordpress.ts',
			setupFiles: [ '<rootDir>/tools/jest/wordpress-scripts.ts' ],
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
