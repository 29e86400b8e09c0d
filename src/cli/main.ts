#!/usr/bin/env node
import { parentPort } from 'node:worker_threads';
import { Command } from 'commander';
import { version } from '../../package.json';
import { dimacsLines } from '../logic/encode/dimacs.ts';
import { CheckFailure } from '../proof/model-check.ts';
import { instanceFor } from '../run/run.ts';
import { SetupError } from '../solvers/settings.ts';
import { check } from './check.ts';
import { compare, withCompareOptions } from './compare.ts';
import { readInput } from './input.ts';
import { FILE_HELP, methodOf, parsePort, type SolveOptions, withSolveOptions } from './options.ts';
import { printLines } from './output.ts';
import { serve } from './serve.ts';
import { solve, trace } from './solve.ts';
import { serveTrials } from './threads.ts';

const [HOT_AFTER_MS, IDLE_MS] = [300, 50];

const program = new Command('dilemma')
  .description('A SAT visualizer and teaching tool.')
  .version(version)
  .showHelpAfterError('(see --help)');

program
  .command('serve', { isDefault: true })
  .description('serve the app on 127.0.0.1 and print its address')
  .option('--port <N>', 'the port; 0 takes any free one (default: 4870, or a free one)', parsePort)
  .allowExcessArguments()
  .action(({ port }: { port?: number }, { args }: Command) => {
    if (args.length > 0) throw new SetupError(`unknown command "${args[0]}"; to solve a file, use: dilemma solve FILE`);
    return serve(port);
  });

const command = (name: string, description: string): Command =>
  withSolveOptions(program.command(name).description(description));

command('solve', 'solve FILE; exit with 10 (SAT), 20 (UNSAT) or 0 (unknown)')
  .argument('<FILE>', FILE_HELP)
  .action(solve);

command('trace', 'print the narration, a line per step').argument('<FILE>', FILE_HELP).action(trace);

command('cnf', 'print as DIMACS the clauses that a proof under the same options refers to')
  .argument('<FILE>', FILE_HELP)
  .action(async (file: string, options: SolveOptions) => {
    const { problem, warnings } = await readInput(file);
    for (const warning of warnings) console.error(`warning: ${warning}`);
    await printLines(dimacsLines(instanceFor(problem, methodOf(options))));
  });

command('check', 'check a DRAT or LRAT proof; exit with 0 if it holds')
  .argument('<CNF>', FILE_HELP)
  .argument('<PROOF>', 'text or binary')
  .action(check);

withCompareOptions(program.command('compare').description('run configurations on problems, and write a CSV')).action(
  (files: string[], options) => compare(files, options, new URL(import.meta.url)),
);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(process.exitCode);
  throw error;
});

try {
  if (parentPort) serveTrials(parentPort);
  else await program.parseAsync();
} catch (error) {
  if (error instanceof SetupError) console.error(`error: ${error.message}`);
  else if (error instanceof CheckFailure)
    console.error(`error: a fault in Dilemma, so there is no answer: ${error.message}`);
  else console.error(error);
  process.exitCode = 1;
}

// Node can deadlock if it exits while hot code is still being compiled (nodejs/node#54918). An idle moment lets that end.
if (performance.now() > HOT_AFTER_MS) setTimeout(() => {}, IDLE_MS);
