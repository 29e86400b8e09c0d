import { expose } from 'comlink';
import { Trials } from './trials.ts';

expose(new Trials());
