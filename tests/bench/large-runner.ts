/** Runs the cases of `large` and `refusals`. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';

/** "cdcl preset=fast detail=fine" as a method. */
export function methodOf(words) {
  const [algorithm, ...pairs] = words.split(' ');
  const { detail = 'steps', ...settings } = Object.fromEntries(pairs.map((pair) => pair.split('=')));
  return { algorithm, detail, settings };
}

/** A case is bundled as the app is, since a loader of TypeScript would add its own time and memory to each. */
export async function withRunner(work) {
  const folder = mkdtempSync(join(tmpdir(), 'dilemma-bench-'));
  const script = join(folder, 'case.mjs');
  const output = { entryFileNames: 'case.mjs', chunkFileNames: '[hash].mjs' };
  let files = 0;
  try {
    await build({
      logLevel: 'error',
      build: { ssr: 'tests/bench/large-case.ts', outDir: folder, rolldownOptions: { output } },
    });
    await work({
      save(content) {
        const file = join(folder, `input-${++files}`);
        writeFileSync(file, content);
        return file;
      },
      measure: async (task) =>
        JSON.parse((await promisify(execFile)(process.execPath, [script, JSON.stringify(task)])).stdout),
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
