import js from '@eslint/js';
import typescript from 'typescript-eslint';

export default typescript.config(
  { ignores: ['dist', 'runtime/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      // The type checker knows the globals of each platform.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['imports/**', 'runtime/host/**', 'runtime/wasm/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*'] }] },
  },
  // AssemblyScript reads 64-bit literals exactly.
  { files: ['runtime/core/**'], rules: { 'no-loss-of-precision': 'off' } },
);
