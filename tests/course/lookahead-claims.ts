export const LOOKAHEAD_CLAIMS = {};
