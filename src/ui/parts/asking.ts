import { createContext } from 'react';

/** A question is open, so a view must not mark its answer. */
export const IsAsking = createContext(false);
