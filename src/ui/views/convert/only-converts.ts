import { descriptorOf } from '../../../solvers/registry.ts';
import type { Store } from '../../state/store.ts';

export const onlyConverts = ({ info }: Store): boolean =>
  info !== undefined && descriptorOf(info.method.algorithm).onlyConverts === true;
