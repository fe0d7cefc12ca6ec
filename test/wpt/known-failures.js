export const KNOWN_FAILURES = [];
