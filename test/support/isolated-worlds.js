// Stands in for extensions in the Chromium from npm, which cannot load them. An isolated world is what a content
// script runs in: it shares the page's DOM, has its own prototypes, and its `customElements` is null.

const extensionsOf = new WeakMap();

/** Takes what `installExtension` takes. Each extension gets a world of its own. */
export function simulateExtension(browser, entries) {
  extensionsOf.set(browser, [...(extensionsOf.get(browser) ?? []), entries]);
}

export const endSimulation = (browser) => extensionsOf.delete(browser);

/** A content script finds the root element there, and runs in no frame. */
const atDocumentStart = (sources) => `if (window === top) new MutationObserver((_, observer) => {
  observer.disconnect();
  ${sources.join('\n;')}
}).observe(document, { childList: true });`;

/** Puppeteer leaves out what is logged in a world that it did not make. */
async function relayConsole(page, session) {
  const worlds = new Set();
  session.on(
    'Runtime.executionContextCreated',
    ({ context }) => context.name.startsWith('extension') && worlds.add(context.id),
  );
  session.on('Runtime.consoleAPICalled', ({ type, args, executionContextId }) => {
    if (worlds.has(executionContextId)) page.messages.push({ type, text: args.map(({ value }) => value).join(' ') });
  });
  await session.send('Runtime.enable');
}

const sessions = new WeakMap();

/** Goes to an address, and runs the scripts that the simulated extensions have for it. */
export async function navigate(page, url) {
  await sessions.get(page)?.detach();
  sessions.delete(page);
  const scripts = (extensionsOf.get(page.browser()) ?? [])
    .map((entries, i) => ({ ...entries[new URL(url).search.slice(1)], worldName: `extension ${i}` }))
    .filter(({ sources }) => sources);
  if (scripts.length === 0) return void (await page.goto(url));

  const session = await page.createCDPSession();
  sessions.set(page, session);
  await relayConsole(page, session);
  await session.send('Page.enable');
  for (const { sources, worldName } of scripts.filter(({ runAt }) => runAt === 'document_start')) {
    await session.send('Page.addScriptToEvaluateOnNewDocument', {
      source: atDocumentStart(sources),
      worldName,
    });
  }
  await page.goto(url);
  const { frameTree } = await session.send('Page.getFrameTree');
  for (const { sources, worldName } of scripts.filter(({ runAt }) => runAt !== 'document_start')) {
    const { executionContextId: contextId } = await session.send('Page.createIsolatedWorld', {
      frameId: frameTree.frame.id,
      worldName,
    });
    for (const expression of sources) {
      const { exceptionDetails } = await session.send('Runtime.evaluate', { expression, contextId });
      if (exceptionDetails) page.errors.push(new Error(exceptionDetails.exception?.description));
    }
  }
}
