// Behind the npm scripts start, test, build and bench. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs Node, and ends this process if it fails.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 */
function node(args, options) {
  const { status } = spawnSync(process.execPath, args, options);
  if (status !== 0) process.exit(status ?? 1);
}

/** @returns {boolean} */
function isInstalled() {
  const record = join(root, 'node_modules/.package-lock.json');
  return existsSync(record) && statSync(record).mtimeMs >= statSync(join(root, 'package-lock.json')).mtimeMs;
}

// Stdin and stdout belong to the C program, so preparation talks on stderr.
/** @type {import('node:child_process').SpawnSyncOptions} */
const preparing = { cwd: root, stdio: ['ignore', 2, 2] };
const [task, ...args] = process.argv.slice(2);

if (!isInstalled()) {
  const { status } = spawnSync('npm install --no-save --include=dev --ignore-scripts', { ...preparing, shell: true });
  if (status !== 0) process.exit(status ?? 1);
}
node(['--import', './scripts/typescript.mjs', 'scripts/build.ts', ...(task === 'build' ? args : [])], preparing);

if (task === 'test') node(['node_modules/vitest/vitest.mjs', 'run', ...args], { cwd: root, stdio: 'inherit' });
if (task === 'bench')
  node(['--import', './scripts/typescript.mjs', 'scripts/bench/main.ts', ...args], { cwd: root, stdio: 'inherit' });
if (task === 'start') {
  const program = args.length > 0 ? args : [join(root, 'docs/examples/demo.c')];
  node([join(root, 'dist/node/cli.js'), 'run', ...program], { cwd: process.env.INIT_CWD, stdio: 'inherit' });
}
