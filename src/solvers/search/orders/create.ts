import type { Settings } from '../../solver.ts';
import { ID, USED } from '../arena.ts';
import type { State } from '../state.ts';
import { ActivityOrder, HALVING } from './activity.ts';
import { CutOrder, RandomOrder, StaticOrder } from './list.ts';
import type { ConflictOrder, Order } from './order.ts';
import { QueueOrder } from './queue.ts';
import { RecentClauseOrder } from './recent-clause.ts';
import { DLIS, MOMS, PRODUCT, TallyOrder } from './tally.ts';

export function createOrder(state: State, settings: Settings): Order | ConflictOrder {
  switch (settings.order) {
    case 'static':
      return new StaticOrder(state);
    case 'random':
      return new RandomOrder(state);
    case 'cuts':
      return new CutOrder(state);
    case 'dlis':
      return new TallyOrder(state, DLIS);
    case 'moms':
      return new TallyOrder(state, MOMS);
    case 'product':
      return new TallyOrder(state, PRODUCT);
    case 'vsids':
      return new ActivityOrder(state, HALVING);
    case 'evsids':
      return new ActivityOrder(state, { factor: Number(settings.decay), period: 1 });
    case 'vmtf':
      return new QueueOrder(state);
    case 'cmtf':
      return new RecentClauseOrder(state, 'clause-recency', new QueueOrder(state), USED);
    case 'berkmin':
      return new RecentClauseOrder(state, 'clause-activity', new ActivityOrder(state, HALVING), ID);
    default:
      throw new Error(`There is no order "${settings.order}"`);
  }
}
