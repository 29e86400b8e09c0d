import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const isOnPath = (command, flag) => spawnSync(command, [flag]).status === 0;

export const hasTex =
  isOnPath('pdftotext', '-v') && ['tikz.sty', 'beamer.cls'].every((file) => isOnPath('kpsewhich', file));
export const hasDot = isOnPath('dot', '-V');

export const HOSTILE = '=1+1 <script>alert("x")</script> 100% a_b \\input{x} \\N \'q\' $#&^~ &amp; ]]>';

/** Compiles the first of the files. Throws with TeX's own message if that fails. */
export function pdflatex(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'dilemma-tex-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const options = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', '-jobname=out'];
  const { status } = spawnSync('pdflatex', [...options, Object.keys(files)[0]], { cwd, timeout: 100_000 });
  const log = readFileSync(join(cwd, 'out.log'), 'latin1');
  if (status !== 0) throw new Error(log.slice(log.indexOf('\n!')).slice(0, 800));
  const text = execFileSync('pdftotext', ['-raw', 'out.pdf', '-'], { cwd, encoding: 'utf8' });
  return { text, pages: text.split('\f').length - 1, complaints: log.match(/^(Missing character|Overfull).*/gm) ?? [] };
}

/** Lays out one graph, and returns it with the texts that were drawn. */
export function graphviz(source) {
  const { status, stdout, stderr } = spawnSync('dot', ['-Tjson'], { input: source, encoding: 'utf8' });
  if (status !== 0 || /error|warning/i.test(stderr)) throw new Error(stderr);
  const { objects, edges = [] } = JSON.parse(stdout);
  const nodes = objects.filter((object) => !object.nodes);
  const textOf = ({ _ldraw_ = [] }) => _ldraw_.flatMap(({ text }) => text ?? []).join('');
  return {
    texts: nodes.map(textOf),
    edges: edges.map(({ tail, head }) => [tail, head].map((end) => textOf(objects[end]))),
  };
}
