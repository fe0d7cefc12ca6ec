// Runs programs in interpreter.js.
export const interpreterPage = (scripts) =>
  `<!doctype html>${scripts}<body><script src="/test/fuzz/interpreter.js"></script>`;

/** An expression for the programs' logs, as JSON. */
export const runPrograms = (programs, hasBuiltIns = true) =>
  `runPrograms(${JSON.stringify(JSON.stringify(programs))}, ${hasBuiltIns})`;

export const logsIn = async (page, ...args) => JSON.parse(await page.evaluate(runPrograms(...args)));

/** Put before the scripts, it keeps the interpreter to what a lean entry holds. */
export const LEAN = '<meta id=lean>';

/** The first lines in which two logs differ, if they do. Labels are numbered as they come, so those are left out. */
export function firstDifference(expected, actual) {
  const [a, b] = [expected.split('\n'), actual.split('\n')];
  const index = [...a, undefined].findIndex((line, i) => line !== b[i]);
  return index < 0 ? undefined : `${a[index]} / ${b[index]}`.replace(/#\d+/g, '#');
}
