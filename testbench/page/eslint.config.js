// Paths are from the top of the repository, where scripts/lint.sh runs ESLint.
import js from '@eslint/js';
import globals from 'globals';

const MARKUP_SINKS = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'];

export default [
  js.configs.recommended,
  {
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'max-len': ['error', { code: 100 }],
      'no-eval': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['sim/report/page/*.js'],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-restricted-properties': [
        'error',
        ...MARKUP_SINKS.map((property) => ({ property, message: "The user's text stays text." })),
      ],
    },
  },
  {
    // A test runs in Node, and hands some of its functions to the browser.
    files: ['testbench/page/*.js'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
