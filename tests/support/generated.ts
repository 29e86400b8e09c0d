import { GENERATORS } from '../../src/logic/generate/generators.ts';

export const generate = (id, ...numbers) => GENERATORS.find((each) => each.id === id).generate(...numbers);
export const pigeons = (holes) => generate('pigeonhole', holes, 0, 1);
