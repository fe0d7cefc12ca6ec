// Runs a page in an engine that cannot be asked anything, so the page posts its result.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

const TIMEOUT = 60_000;

/** Gives the value of `expression` in a page. `commandFor(url)` gives the arguments of `spawn` that open it. */
export async function evaluateByPost(server, commandFor, html, expression) {
  let deliver;
  const result = new Promise((resolve) => (deliver = resolve));
  const inbox = server.publish(async (url, request) => (deliver(await text(request)), ''));
  const url = server.publish(`${html}<script>
    addEventListener('load', function () {
      new Promise(function (resolve) { resolve(${expression}) })
        .catch(function (error) { return String(error) + error.stack })
        .then(function (value) {
          var request = new XMLHttpRequest();
          request.open('POST', '${inbox}');
          request.send(JSON.stringify(value));
        });
    });</script>`);
  const [command, args, env] = commandFor(url);
  const options = { stdio: 'ignore', env: { ...process.env, ...env }, timeout: TIMEOUT, killSignal: 'SIGKILL' };
  const engine = spawn(command, args, options);
  const exit = once(engine, 'exit');
  try {
    const json = await Promise.race([result, exit]);
    if (typeof json !== 'string') throw new Error(`${command} ended without a result: ${json}`);
    return JSON.parse(json);
  } finally {
    engine.kill('SIGKILL');
    await exit;
  }
}
