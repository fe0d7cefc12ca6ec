// Serves the demo, and the pages that it links to. It needs nothing installed, because dist/ is committed.
import { serve } from './static-server.js';

const SERVED = /^\/((demo|dist|docs)\/([\w-]+\/)*[\w.-]*|README\.md)$/;

function route({ pathname }, request, response) {
  if (SERVED.test(pathname)) return undefined;
  response.writeHead(302, { location: '/demo/' }).end();
  return true;
}

const { PORT = '0' } = process.env;
const { origin } = await serve({ route, port: Number(PORT) }).catch((error) => {
  console.error(
    `Port ${PORT} ${error.code === 'EADDRINUSE' ? 'is taken' : 'cannot be used'}, so the demo has another.`,
  );
  return serve({ route });
});
console.log(`The demo is at ${origin}/demo/`);
