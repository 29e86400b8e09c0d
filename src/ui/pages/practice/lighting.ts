import { type SyntheticEvent, useEffect, useState } from 'react';

/** Lights up whatever is pointed at. These are not the workbench's variables, so its selection must not hear of them. */
export function useLighting(): (event: SyntheticEvent) => void {
  const [sheet] = useState(() => new CSSStyleSheet());
  useEffect(() => {
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
    };
  }, [sheet]);
  return (event) => {
    event.stopPropagation();
    const { variable, constraint } =
      (event.target as Element).closest<HTMLElement>('[data-variable], [data-constraint]')?.dataset ?? {};
    const lit = variable ? `[data-variable="${variable}"]` : constraint && `[data-constraint="${constraint}"]`;
    sheet.replaceSync(lit ? `.practice ${lit} { --lit: var(--selection); --lit-ink: var(--ink); }` : '');
  };
}
