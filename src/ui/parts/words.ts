/** What a picture shows, as a list for those who cannot see it. */
export type Words = readonly (string | { readonly text: string; readonly within: Words })[];

/** Joins the parts that are there. */
export const phrase = (...parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join(', ');

export const THIS_STEP = 'this step';
