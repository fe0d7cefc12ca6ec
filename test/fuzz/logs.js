// Runs programs in interpreter.js.
export const interpreterPage = (scripts) =>
  `<!doctype html>${scripts}<body><script src="/test/fuzz/interpreter.js"></script>`;

/** The programs' logs, on a fresh page that has `scripts`. */
export async function logsIn(engine, scripts, programs, hasBuiltIns = true) {
  const call = `runPrograms(${JSON.stringify(JSON.stringify(programs))}, ${hasBuiltIns})`;
  return JSON.parse(await engine.evaluate(interpreterPage(scripts), call));
}

/** Put before the scripts, it keeps the interpreter to what a lean entry holds. */
export const LEAN = '<meta id=lean>';

export const DISAGREEMENT = { leftOut: 'on which the browsers disagree' };

/** Holds each list of our logs to the native ones, for the programs on which Chromium and Firefox agree. */
export const whereAgreed = ([chromium, firefox], ours) =>
  chromium.map((expected, i) => {
    const actual = ours.map((logs) => logs[i]).find((log) => log !== expected) ?? expected;
    return expected === firefox[i] ? { expected, actual } : DISAGREEMENT;
  });

/** Gives the verdicts of `judge(programs)`. It leaves out a program that crashes the engine without our script too. */
export async function unlessCrashing(engine, programs, judge) {
  try {
    return await judge(programs);
  } catch (error) {
    if (await logsIn(engine, '', programs).catch(() => false)) throw error;
  }
  if (programs.length === 1) return [{ leftOut: 'on which the browser crashes by itself' }];
  const verdictsIn = (start, end) => unlessCrashing(engine, programs.slice(start, end), judge);
  const middle = programs.length >> 1;
  return [...(await verdictsIn(0, middle)), ...(await verdictsIn(middle))];
}
