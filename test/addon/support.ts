/** A JSON export as a person might write it. */
export const linesFile = (pools, more = {}) =>
  JSON.stringify({ format: 'linepool-lines', version: 1, ...more, pools });

/** The text of each click among a session's results. */
export const textsSaid = (results) =>
  results.filter(Array.isArray).map((said) => said.map(({ text }) => text).join(' '));
