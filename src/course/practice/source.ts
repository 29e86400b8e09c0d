import { encode } from '../../logic/encode/encode.ts';
import { constraintCount, type Form } from '../../logic/encoding.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { describeDiagnostic, type Goal, type Problem } from '../../logic/problem.ts';
import { readProblem } from '../../logic/read/read.ts';
import { MOST } from './catalogue.ts';
import type { Invention } from './kind.ts';
import { Subject } from './subject.ts';

/** The student's own problem gives no exercise. The message says why. */
export class Unsuitable extends Error {}

function within(count: number, most: number, what: string): void {
  if (count > most) throw new Unsuitable(`It has ${count} ${what}, and an exercise takes at most ${most}.`);
}

/** A problem that exercises are posed on, read once and encoded as each kind asks. */
export class Source {
  readonly text: string;
  readonly decisions?: readonly string[];
  readonly problem: Problem;
  private readonly subjects = new Map<Form, Subject>();
  private knownGoal?: Goal;

  constructor({ text, decisions }: Invention) {
    within(text.length, MOST.characters, 'characters');
    const reading = readProblem(text);
    if (!reading.ok) throw new Unsuitable(`It cannot be read: ${describeDiagnostic(reading.error)}`);
    this.text = text;
    this.decisions = decisions;
    this.problem = reading.problem;
    if (this.problem.syntax === 'formula') within(this.problem.formula.size, MOST.nodes, 'symbols');
  }

  in(form: Form): Subject {
    const known = this.subjects.get(form);
    if (known) return known;
    const asWritten = form === 'clauses' && this.problem.syntax !== 'formula';
    within(this.problem.variables.count, asWritten ? MOST.variables : MOST.formulaVariables, 'variables');
    const instance = encode(this.problem, this.goal, form);
    const unit = form === 'clauses' ? 'clauses' : 'triplets';
    within(constraintCount(instance.encoding), MOST[unit], unit);
    const subject = new Subject(this.text, instance);
    this.subjects.set(form, subject);
    return subject;
  }

  /** A valid formula is there to be proved, so it is its negation that is solved. */
  private get goal(): Goal {
    this.knownGoal ??= this.problem.syntax === 'formula' && this.isValid() ? 'valid' : 'sat';
    return this.knownGoal;
  }

  private isValid(): boolean {
    const { count } = this.problem.variables;
    for (let row = 0; row < 2 ** count; row++) {
      const values = Uint8Array.from({ length: count + 1 }, (_, variable) => ((2 * row + 1) >> variable) & 1);
      if (!evaluate(this.problem, values)) return false;
    }
    return true;
  }
}
