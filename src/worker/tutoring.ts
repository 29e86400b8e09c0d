import { expose } from 'comlink';
import { Tutor } from './tutor.ts';

expose(new Tutor());
