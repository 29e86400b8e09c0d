import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'dilemma-'));
const installed = join(scratch, 'node_modules', '.bin', 'dilemma');
const inScratch = { cwd: scratch, encoding: 'utf8' };
const manual = readFileSync('docs/api.md', 'utf8');
const blocks = (language) =>
  [...manual.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);

// It packs the build that `npm test` has made. Packing the checkout would build again under the other tests' feet.
beforeAll(() => {
  const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const folder of ['build', 'dist']) cpSync(folder, join(scratch, 'source', folder), { recursive: true });
  writeFileSync(join(scratch, 'source', 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }');
  execSync('npm install --install-links --offline --no-audit --no-fund ./source', inScratch);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test('the installed command solves, and serves the site under its policy', async () => {
  expect(spawnSync(installed, ['solve', '-'], { ...inScratch, input: 'a & !a' }).status).toBe(20);
  const server = spawn(installed, ['--port', '0'], inScratch);
  try {
    const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
    const response = await fetch(address);
    const policy = response.headers.get('content-security-policy');
    expect(policy).not.toMatch(/'unsafe-/);
    expect(readFileSync('docs/installing.md', 'utf8').replace(/\s+/g, ' ')).toContain(policy);
    const [, script] = /src="(.*?\.js)"/.exec(await response.text());
    expect((await fetch(new URL(script, address))).headers.get('content-type')).toContain('javascript');
  } finally {
    server.kill();
  }
});

test('the manual’s script has the right types, and prints what the manual says', () => {
  const [script] = blocks('js');
  writeFileSync(join(scratch, 'grade.js'), script);
  expect(execSync('node grade.js', inScratch)).toBe(blocks('text')[0]);
  writeFileSync(join(scratch, 'typed.ts'), `${script}// @ts-expect-error\nsolve('a', { goal: 'unsat' });\n`);
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2023,dom', 'typed.ts'];
  const { stdout, status } = spawnSync(resolve('node_modules/.bin/tsc'), flags, inScratch);
  expect([stdout, status]).toEqual(['', 0]);
});
