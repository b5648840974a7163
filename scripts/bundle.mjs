// Bundles each entry twice: into dist/browser/ to be small, and into dist/ to start soon. In either build the entries
// share chunks, so that a class is the same class through all of them.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildForBrowsers, ENTRIES } from './browser/build.mjs';
import { buildLazyLibrary } from './lazy-library.mjs';
import { writeLicences } from './write-licences.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const readable = {
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'neutral',
  external: ['node:*', ...Object.keys(dependencies)],
  target: 'es2023',
  metafile: true,
  logLevel: 'warning',
  logOverride: { 'ignored-bare-import': 'silent' },
};

// Less text is parsed sooner. Names stay, as generated code calls helpers by them, and so do line breaks, as Node
// prints the line that threw.
const compact = { ...readable, splitting: true, minifyWhitespace: true, minifySyntax: true, lineLimit: 160 };

async function buildEntries() {
  const result = await buildForBrowsers(compact, readFileSync('dist/runtime.js', 'utf8'));
  const exportsOf = (name) => [name, result.metafile.outputs[`dist/browser/${name}.js`].exports];
  await buildLazyLibrary(Object.keys(ENTRIES).map(exportsOf), readable);
  return result;
}

/** `require` is handed the very same modules. */
function writeCommonJsEntries(folder) {
  for (const name of Object.keys(ENTRIES)) {
    writeFileSync(`${folder}/${name}.cjs`, `'use strict';\nmodule.exports = require('./${name}.js');\n`);
  }
}

/** Apart, or its lazily loaded commands would cut the library into many small chunks. */
async function buildCommandLine() {
  const result = await build({ ...compact, entryPoints: { cli: 'src/cli/main.ts' }, chunkNames: 'chunks/cli-[hash]' });
  chmodSync('dist/cli.js', 0o755);
  return result;
}

/** What standalone modules take their helpers from. Nothing imports it. */
function buildRuntime() {
  return build({ ...readable, entryPoints: { runtime: 'src/runtime/index.generated.ts' } });
}

for (const folder of ['dist/chunks', 'dist/browser/chunks', 'dist/library']) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}
const results = [await buildRuntime(), ...(await Promise.all([buildEntries(), buildCommandLine()]))];
for (const folder of ['dist', 'dist/browser']) writeCommonJsEntries(folder);
writeLicences('dist', results);
