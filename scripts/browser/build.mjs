// The entries as two chunks that a bundler can shake, the library and the code generator, made to gzip well.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { build } from 'esbuild';
import { minifySync } from 'oxc-minify';
import { importSource } from '../import-source.mjs';
import { acornAsTable, slimChunks } from '../slim-chunks.mjs';
import { deferEmitters } from './defer-emitters.mjs';
import { deriveNames } from './derive-names.mjs';
import { packLibrary } from './pack-library.mjs';
import { shortenProperties } from './shorten-properties.mjs';

/**
 * Each entry, and what it is made to load. esbuild makes a chunk for each set of entries that share a file, and this
 * way there are two.
 */
export const ENTRIES = {
  interpreter: '../runtime/helpers.generated',
  catalyst: './interpreter',
  index: './interpreter',
  testing: './index',
  node: './index',
};

const RUNTIME = 'dist/browser/runtime.js';

const loadBaseEntry = {
  name: 'load-base-entry',
  setup({ onLoad }) {
    onLoad({ filter: /src[\\/]api[\\/]\w+\.ts$/ }, ({ path }) => {
      const base = ENTRIES[basename(path, '.ts')];
      return base && { contents: `import '${base}.js';\n${readFileSync(path, 'utf8')}`, loader: 'ts' };
    });
  },
};

async function parameterNames() {
  const constructors = Object.values(await importSource("export * from './src/functions/index.generated.ts'"));
  return constructors.flatMap(({ definition }) => Object.keys(definition.parameters));
}

/** It folds away many variables that esbuild keeps. Names stay, as generated code calls helpers by them. */
function compressed(code) {
  const { code: result, errors } = minifySync('library.js', code, { module: true, mangle: false });
  if (errors.length > 0) throw new Error(errors[0].message);
  return result;
}

/** `runtime` is the code that standalone modules take their helpers from. It must know properties by the same names. */
export async function buildForBrowsers(options, runtime) {
  const entryPoints = Object.keys(ENTRIES).map((name) => `src/api/${name}.ts`);
  const own = { entryPoints, outdir: 'dist/browser', chunkNames: 'chunks/[hash]', write: false };
  const result = await build({ ...options, ...own, plugins: [loadBaseEntry, acornAsTable] });
  const paths = result.outputFiles.map(({ path }) => relative('.', path).replaceAll('\\', '/'));
  const holding = (source) => paths.findIndex((path) => source in result.metafile.outputs[path].inputs);
  const [library, generator, node] = ['src/api/interpret.ts', 'src/api/compile.ts', 'src/api/node.ts'].map(holding);

  const texts = result.outputFiles.map(({ text }) => text);
  let codes = slimChunks(texts, { keepsDocumentation: false });
  [codes[library], codes[generator]] = deferEmitters(codes[library], codes[generator], `./${basename(paths[library])}`);
  codes[library] = deriveNames(codes[library]);
  codes[node] = codes[node].replace('dist/runtime.js', RUNTIME);
  codes = shortenProperties([...codes, runtime], (i) => i !== node, await parameterNames());
  codes[library] = packLibrary(compressed(codes[library]));
  for (const [i, path] of [...paths, RUNTIME].entries()) writeFileSync(path, codes[i]);
  return result;
}
