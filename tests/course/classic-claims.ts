export const CLASSIC_CLAIMS = {};
