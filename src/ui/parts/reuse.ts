import { type FunctionComponent, memo, type NamedExoticComponent } from 'react';

function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const [left, right] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => isEqual(left[key], right[key]));
}

/** Each frame arrives as fresh objects, most of them equal to the last. This renders again only if the data differs. */
export const byValue = <Props extends object>(component: FunctionComponent<Props>): NamedExoticComponent<Props> =>
  memo(component, isEqual);
