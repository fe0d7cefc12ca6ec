// A long run of every random suite, or of the files that it is given, from a fresh seed.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const { FUZZ_SEED = randomInt(2 ** 30), FUZZ_RUNS = 10_000 } = process.env;
const files = process.argv.length > 2 ? process.argv.slice(2) : ['test/fuzz'];

const sayHowToRepeat = () =>
  console.log(`To repeat this run: FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${FUZZ_RUNS} npm run fuzz`);

sayHowToRepeat();
const env = { ...process.env, FUZZ_SEED, FUZZ_RUNS };
const { status } = spawnSync(process.execPath, ['test/run.js', ...files], { env, stdio: 'inherit' });
sayHowToRepeat();
process.exitCode = status ?? 1;
