// Runs in the page before the app does, and records what a writer would feel.
window.probe = { longTasks: [], keys: [] };

new PerformanceObserver((list) => {
  for (const { duration } of list.getEntries()) window.probe.longTasks.push(duration);
}).observe({ type: 'longtask' });

/** A message sent from a frame's callback arrives once that frame has been painted. */
const afterPaint = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    }),
  );

addEventListener(
  'keydown',
  async ({ timeStamp }) => window.probe.keys.push((await afterPaint()) - timeStamp),
  true,
);
for (const type of ['keydown', 'click', 'input']) {
  addEventListener(type, ({ timeStamp }) => Object.assign(window.probe, { acted: timeStamp }), true);
}

/** The time of the first painted frame in which something matches `selector` and holds `text`. */
window.probe.painted = async (selector, text = '') => {
  const matches = () =>
    [...document.querySelectorAll(selector)].some(({ textContent }) => textContent.includes(text));
  if (!matches()) {
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => matches() && resolve(observer.disconnect()));
      observer.observe(document, { childList: true, subtree: true, characterData: true });
    });
  }
  return afterPaint();
};

const until = async (find) => {
  while (!find()) await afterPaint();
  return find();
};

/** Presses a dialog's button as soon as it can be. Gives the time from the last key until the dialog has gone. */
window.probe.throughDialog = async (name) => {
  const button = await until(() =>
    [...document.querySelectorAll('[role=dialog] button:enabled')].find(({ textContent }) =>
      name.test(textContent),
    ),
  );
  const [start, { textContent: text }] = [window.probe.acted, button.closest('[role=dialog]')];
  button.click();
  await until(() => !button.isConnected);
  return { milliseconds: (await afterPaint()) - start, text };
};

// The editor has words only once it is bound to the project, and so takes typing.
window.probe.ready = window.probe.painted('.monaco-editor .view-line', '\u00a0');
