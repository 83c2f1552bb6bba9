import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  // The page's scripts share one scope, so it is tsc that knows which names they have.
  {
    files: ['src/**'],
    languageOptions: { sourceType: 'script' },
    rules: { 'no-undef': 'off', 'no-unused-vars': ['error', { vars: 'local' }] },
  },
  { files: ['tests/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
