const wordpress = require( '@wordpress/eslint-plugin' );

module.exports = [
	{ ignores: [ 'artifacts', 'build', 'vendor' ] },
	...wordpress.configs.recommended,
	{
		rules: {
			// `npm run format` lays the code out.
			'prettier/prettier': 'off',
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'my-extension' },
			],
		},
	},
	{
		files: [ '**/*.{ts,tsx}' ],
		rules: {
			'@typescript-eslint/no-explicit-any': 'error',
			// `npm run typecheck` does these, faster.
			'import/default': 'off',
			'import/named': 'off',
			'import/no-unresolved': 'off',
			// The types describe the parameters; a comment adds what they cannot say.
			'jsdoc/require-param': 'off',
		},
	},
	{ files: [ 'tools/**' ], rules: { 'no-console': 'off' } },
];
