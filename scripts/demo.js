// Serves the demo. It needs nothing installed, because dist/ is committed.
import { serve } from './static-server.js';

const { origin } = await serve({
  port: Number(process.env.PORT ?? 0),
  route({ pathname }, request, response) {
    if (/^\/(demo|dist)\/([\w-]+\/)*[\w.-]*$/.test(pathname)) return undefined;
    response.writeHead(302, { location: '/demo/' }).end();
    return true;
  },
});
console.log(`The demo is at ${origin}/demo/`);
