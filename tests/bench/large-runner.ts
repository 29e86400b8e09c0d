/** Runs the cases of `large` and `refusals`. */
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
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
      async measure(task) {
        const child = spawn(process.execPath, [script, JSON.stringify(task)], { stdio: ['ignore', 'pipe', 'inherit'] });
        // Node 20 can deadlock as it exits, so its first line is all that is waited for.
        for await (const line of createInterface(child.stdout)) {
          child.kill('SIGKILL');
          return JSON.parse(line);
        }
        throw new Error(`No figures came of ${JSON.stringify(task)}`);
      },
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
