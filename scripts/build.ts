// Builds dist/. A step whose inputs are unchanged is skipped.
// --quick leaves the core unoptimised and skips what running under Node does not need; --browser puts that part back.
import { bundleForNode } from './build/bundle.ts';
import { buildCatalog } from './build/catalog.ts';
import { buildCodePages } from './build/code-pages.ts';
import { buildCore } from './build/core.ts';
import { buildSysroot } from './build/sysroot.ts';
import { emitTypes } from './build/types.ts';

const quick = process.argv.includes('--quick');

await buildCore(quick ? 'quick' : 'release');
await buildCatalog();
await buildCodePages();
await buildSysroot();
await bundleForNode();
if (!quick || process.argv.includes('--browser')) await (await import('./build/browser.ts')).buildForBrowser();
if (!quick) await emitTypes();
