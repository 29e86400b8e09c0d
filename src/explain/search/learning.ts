/** Whether a search learns clauses from its conflicts: only then is there a cut to set. */
export const learnsClauses = (settings: Readonly<Record<string, string>>): boolean => 'cut' in settings;
