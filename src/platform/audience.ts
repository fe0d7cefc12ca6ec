// Which browsers this build can install in. A script that is for a few leaves out what only the others need.

/** The build defines it for those scripts. The modules are for all. */
declare const ONLY_FOR: 'safari' | 'extensions' | undefined;

export const servesOldEngines = typeof ONLY_FOR === 'undefined';

export const servesFirefox = servesOldEngines || ONLY_FOR !== 'safari';
