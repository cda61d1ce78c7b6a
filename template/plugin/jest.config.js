module.exports = {
	passWithNoTests: true,
	preset: '@wordpress/jest-preset-default',
	roots: [ '<rootDir>/src' ],
	testMatch: [ '**/test/*.test.ts?(x)' ],
	transform: {
		'\\.m?[jt]sx?$': [
			'babel-jest',
			{ presets: [ '@wordpress/babel-preset-default' ] },
		],
	},
	// WordPress's packages depend on these, which ship only ES modules.
	transformIgnorePatterns: [
		'/node_modules/(?!(.*/)?(uuid|marked|parsel-js)/)(?!.*\\.mjs$)',
	],
};
