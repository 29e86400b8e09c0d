import { expect, test } from 'vitest';
import { eventsOf } from '../../../src/course/practice/replay.ts';
import { plainMath } from '../../../src/explain/text.ts';
import { RULES } from '../../../src/logic/rules.ts';
import { solve } from '../../support/runs.ts';
import {
  clausesOf,
  factsOver,
  forSeeded,
  literalsIn,
  nameOf,
  namesIn,
  not,
  oneOf,
  pieceText,
  promptLiterals,
  rowsOf,
  shuffled,
  spell,
  spellClause,
  spellFacts,
  subsetsOf,
  truthTables,
} from './judge.ts';

const signOf = (text) => /[∧⇔→]/.exec(plainMath(text))[0];
const chainsOf = (rows) =>
  rows.map(({ text }) => literalsIn(text)).flatMap(([first, ...rest]) => rest.map((other) => [first, other]));
const without = (items, at) => items.toSpliced(at, 1);

test('a triplet is right exactly when it has the form and the truth table of its connective', () =>
  forSeeded('triplets', [3, 2, 1], (exercise, expectGrade, level) => {
    const definitions = [];
    const literalOf = ({ isLeaf, label, name, children }) => {
      if (isLeaf) return pieceText(label);
      if (!name) return not(literalOf(children[0]));
      definitions.push([[pieceText(name), ...children.map(literalOf)], label]);
      return pieceText(name);
    };
    literalOf(exercise.question.figures[0].root);
    const candidates = definitions.map(([places, connective]) => {
      const tables = truthTables(namesIn(places));
      return subsetsOf([0, 1, 2]).flatMap((negated) => {
        const [p, q, r] = places.map((literal, i) => (negated.includes(i) ? not(literal) : literal));
        return ['∧', '⇔', '→', '∨'].flatMap((sign) =>
          [
            [p, q, r],
            [p, r, q],
            [q, p, r],
          ].map((order) => {
            const [name, a, b] = order.map(spell);
            return {
              text: oneOf([`${name} = ${a} ${sign} ${b}`, `(${a} ${sign} ${b}) <-> ${name}`]),
              isRight:
                (level === 3 ? '→' : '∧⇔').includes(sign) &&
                tables.triplet(order, sign) === tables.triplet(places, connective),
            };
          }),
        );
      });
    });
    const rights = () => candidates.map((all) => oneOf(all.filter(({ isRight }) => isRight)).text);
    for (const [i, all] of candidates.entries()) {
      for (const { text, isRight } of all) expectGrade([shuffled(rights().with(i, text)).join('\n')], isRight);
      expectGrade([without(rights(), i).join('\n')], false);
    }
  }));

test('facts are right exactly when they all follow and hold all that one rule adds', () =>
  forSeeded('rule', [8, 5, 2], (exercise, expectGrade) => {
    const triplets = rowsOf(exercise, 'Triplet').map(({ text }) => [literalsIn(text), signOf(text)]);
    const facts = chainsOf(rowsOf(exercise, 'Known'));
    const names = namesIn([...triplets.map(([places]) => places), ...facts]);
    const tables = truthTables(names);
    const known = tables.facts(facts);
    const models = known & tables.every(triplets.map((triplet) => tables.triplet(...triplet)));
    const gains = triplets.flatMap(([places, sign]) => {
      const put = (fact) => fact.map((term) => (term & 1 ? not : String)(['1', ...places][term >> 1]));
      return RULES.filter(({ kind }) => kind === { '∧': 'and', '⇔': 'iff', '→': 'implies' }[sign])
        .filter(({ premise }) => tables.entails(known, tables.fact(put(premise))))
        .map(({ conclusions }) => tables.facts(conclusions.map(put)))
        .filter((gain) => !tables.entails(known, gain));
    });
    const all = factsOver(names);
    const sound = all.filter((fact) => tables.entails(models, tables.fact(fact)));
    const answers = [
      [],
      sound,
      ...all.flatMap((fact) => [[fact], [fact, ...sound]]),
      ...sound.flatMap((a) => sound.slice(0, 12).map((b) => [a, b])),
    ];
    for (const answer of answers) {
      const said = tables.facts(answer);
      expectGrade(
        [spellFacts(answer)],
        tables.entails(models, said) && gains.some((gain) => tables.entails(known & said, gain)),
      );
    }
  }));

test('a merge is right exactly when it amounts to all the facts of both branches', () =>
  forSeeded('intersect', [5, 3, 2], (exercise, expectGrade) => {
    const names = namesIn(rowsOf(exercise, 'Triplet').map(({ text }) => literalsIn(text)));
    const tables = truthTables(names);
    const known = tables.facts(chainsOf(rowsOf(exercise, 'Known')));
    const [left, right] = ['In the left', 'In the right'].map(
      (title) => known & tables.facts(chainsOf(rowsOf(exercise, title))),
    );
    const problem =
      known &
      tables.every(rowsOf(exercise, 'Triplet').map(({ text }) => tables.triplet(literalsIn(text), signOf(text))));
    expect(tables.entails(problem, left | right)).toBe(true);
    const all = factsOver(names);
    const shared = all.filter((fact) => tables.entails(left | right, tables.fact(fact)));
    const answers = [
      ...subsetsOf(shuffled(shared).slice(0, 7)),
      ...all.map((fact) => [fact, ...shared]),
      ...shared.map((_, i) => without(shared, i)),
    ];
    for (const answer of answers)
      expectGrade([spellFacts(answer)], (known & tables.facts(answer)) === tables.facts(shared));
  }));

test('splits are right exactly when the real solver refutes with them, and no fewer do', () =>
  forSeeded('refute', [4, 2, 1], async (exercise, expectGrade, level) => {
    const names = exercise.question.fields[0].keys.map(({ types }) => types.trim());
    let sequences = [[]];
    for (let length = 1; length <= level; length++) {
      sequences = sequences.flatMap((sequence) => names.map((name) => [...sequence, name]));
      const tried =
        length < 3 ? sequences : [...shuffled(sequences).slice(0, 60), exercise.solution.answer[0].split(' ')];
      for (const sequence of tried) {
        const method = { goal: 'valid', choose: sequence.join(), settings: { 'max-depth': '1' } };
        const { solver, verdict } = await solve(exercise.replay.input, method, { record: false });
        const refutes = verdict === 'UNSAT' && solver.counts.dilemmas <= length;
        if (solver.passedOver.length > 0) expect(exercise.grade([sequence.join()]).result).toBe('unread');
        else if (length === level) expectGrade([sequence.map(spell).join(oneOf([' ', ', ']))], refutes);
        else expect([refutes, exercise.grade([sequence.join()]).result]).toEqual([false, 'unfinished']);
      }
    }
  }));

test('literals are right exactly when some order of propagation ends with them', () =>
  forSeeded('propagate', [6, 8, 3], (exercise, expectGrade) => {
    const [clauses, decisions] = [clausesOf(exercise), promptLiterals(exercise)];
    const keyOf = (literals) => literals.toSorted().join();
    const states = new Map([['', []]]);
    const endings = new Set();
    for (const forced of states.values()) {
      const values = [...decisions, ...forced];
      const left = clauses
        .filter((clause) => !clause.some((each) => values.includes(each)))
        .map((clause) => clause.filter((each) => !values.includes(not(each))));
      const units = left.filter(({ length }) => length === 1).flat();
      if (left.some(({ length }) => length === 0)) endings.add(keyOf([...forced, '⊥']));
      else if (units.length === 0) endings.add(keyOf(forced));
      for (const unit of units) states.set(keyOf([...forced, unit]), [...forced, unit]);
    }
    const open = namesIn(clauses).filter((name) => !decisions.map(nameOf).includes(name));
    for (const forced of states.values()) {
      const unset = open.filter((name) => !forced.map(nameOf).includes(name));
      const near = [
        forced,
        ...forced.map((each, i) => forced.with(i, not(each))),
        ...forced.map((_, i) => without(forced, i)),
        ...unset.map((name) => [...forced, oneOf([name, not(name)])]),
      ];
      for (const answer of near.flatMap((literals) => [literals, [...literals, '⊥']]))
        expectGrade(
          [
            shuffled(answer)
              .map(spell)
              .join(oneOf([' ', ', '])) || 'none',
          ],
          endings.has(keyOf(answer)),
        );
    }
  }));

test('the UIP, clause and level are right exactly when all paths, the truth table and the real solver agree', () =>
  forSeeded('learn', [6, 3, 2], async (exercise, expectGrade, level) => {
    const { nodes, edges } = exercise.question.figures[0].graph;
    const textOf = (id) => plainMath(nodes.find((node) => node.id === id).text);
    const levels = new Map(nodes.map((node) => [plainMath(node.text), node.level]));
    const pathsFrom = (id) =>
      id === 0
        ? [[]]
        : edges.filter(({ from }) => from === id).flatMap(({ to }) => pathsFrom(to).map((path) => [id, ...path]));
    const paths = pathsFrom(nodes.findLast(({ moment }) => moment === 'decide').id);
    const uip = paths[0].findLast((id) => paths.every((path) => path.includes(id)));
    const beyond = new Set([0, ...pathsFrom(uip).flatMap((path) => path.slice(1))]);
    const cut = [
      ...new Set(
        edges.filter(({ from, to }) => !beyond.has(from) && beyond.has(to)).map(({ from }) => not(textOf(from))),
      ),
    ];
    const jump = Math.max(0, ...cut.map((literal) => levels.get(not(literal))).filter((each) => each <= level));
    const events = await eventsOf(exercise.replay);
    expect(events.find(({ kind }) => kind === 'learn').literals).toHaveLength(cut.length);
    expect(events.find(({ kind }) => kind === 'jump').level).toBe(jump);

    const trail = nodes.slice(0, -1).map(({ text }) => plainMath(text));
    const tables = truthTables(namesIn(clausesOf(exercise)));
    const problem = tables.clauses(clausesOf(exercise));
    const answer = (node, clause, to) => [spell(node), spellClause(clause), String(to)];
    for (const node of trail) expectGrade(answer(node, cut, jump), node === textOf(uip));
    for (let to = 0; to <= level + 1; to++) expectGrade(answer(textOf(uip), cut, to), to === jump);
    for (const clause of subsetsOf(cut)) {
      expectGrade(answer(textOf(uip), clause, jump), tables.entails(problem, tables.clause(clause)));
      for (const extra of [...trail, ...trail.map(not)].filter((each) => !cut.includes(each)))
        expectGrade(answer(textOf(uip), [...clause, extra], jump), false);
    }
  }));

test('clauses are right exactly when, with those that stay, they are the problem with the variable projected away', () =>
  forSeeded('eliminate', [6, 3, 2], (exercise, expectGrade) => {
    const [clauses, [x]] = [clausesOf(exercise), promptLiterals(exercise)];
    const names = namesIn(clauses).filter((name) => name !== x);
    const tables = truthTables(names);
    const given = (literal) =>
      clauses
        .filter((clause) => !clause.includes(literal))
        .map((clause) => clause.filter((each) => each !== not(literal)));
    const projection = tables.clauses(given(x)) | tables.clauses(given(not(x)));
    const rest = tables.clauses(clauses.filter((clause) => !clause.map(nameOf).includes(x)));
    const all = names.reduce(
      (found, name) => found.flatMap((clause) => [clause, [...clause, name], [...clause, not(name)]]),
      [[]],
    );
    const implied = all.filter((clause) => tables.entails(projection, tables.clause(clause)));
    const primes = implied.filter(
      (clause) =>
        !implied.some((other) => other.length < clause.length && other.every((each) => clause.includes(each))),
    );
    const answers = [
      ...subsetsOf(primes.slice(0, 6)).map((some) => [...some, ...primes.slice(6)]),
      ...all.map((clause) => primes.with(0, clause)),
      [...primes, [names[0], not(names[0])]],
    ];
    for (const answer of answers) {
      const text = oneOf([
        shuffled(answer)
          .map(spellClause)
          .join(oneOf(['\n', ', '])),
        answer.map((clause) => `(${clause.map(spell).join(' ')})`).join(''),
      ]);
      expectGrade([text || 'none'], (rest & tables.clauses(answer)) === projection);
    }
    expectGrade([clauses.map(spellClause).join('\n')], false);
  }));
