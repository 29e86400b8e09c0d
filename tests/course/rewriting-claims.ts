export const REWRITING_CLAIMS = {};
