const wordpress = require( '@wordpress/eslint-plugin' );
const tsx = require( 'tsx/cjs/api' );

const { layers } = tsx.require( './tools/eslint/layers.ts', __filename );
const { noCircles } = tsx.require( './tools/eslint/no-circles.ts', __filename );

module.exports = [
	// `npm run test:create` lints the template's plugin, once it has its helpers.
	{ ignores: [ 'artifacts', '**/build', 'template/*/', 'vendor' ] },
	...wordpress.configs.recommended,
	{
		rules: {
			'@wordpress/no-unsafe-wp-apis': 'error',
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'draft-blocks' },
			],
		},
	},
	{
		files: [ '**/*.{ts,tsx}' ],
		rules: {
			'@typescript-eslint/no-explicit-any': 'error',
			// tsc does these, faster.
			'import/default': 'off',
			'import/named': 'off',
			'import/no-unresolved': 'off',
			// The types describe the parameters; a comment adds what they cannot say.
			'jsdoc/require-param': 'off',
			'jsdoc/check-param-names': [
				'error',
				{ checkDestructured: false, disableMissingParamChecks: true },
			],
		},
	},
	{
		files: [ 'src/**' ],
		// A test may set its scene with any layer.
		ignores: [ 'src/**/test/**' ],
		plugins: {
			'draft-blocks': { rules: { layers, 'no-circles': noCircles } },
		},
		rules: {
			'draft-blocks/layers': 'error',
			'draft-blocks/no-circles': 'error',
		},
	},
	{
		files: [ 'src/**' ],
		ignores: [
			'src/features/overview/**',
			'src/features/releases/screen/**',
		],
		rules: {
			'no-restricted-imports': [
				'error',
				{
					patterns: [
						{
							group: [ '@wordpress/dataviews' ],
							message:
								'DataViews is bundled, and too large for the editor.',
						},
					],
				},
			],
		},
	},
	{
		files: [ 'tools/**' ],
		rules: { 'no-console': 'off' },
	},
	{
		// Playwright's fixtures call a function named `use`.
		files: [ 'tests/e2e/**' ],
		rules: { 'react-hooks/rules-of-hooks': 'off' },
	},
];
