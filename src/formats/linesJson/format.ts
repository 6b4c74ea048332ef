export const LINES_FORMAT = 'linepool-lines';
export const LINES_VERSION = 1;
/** Where a game keeps it. That is outside `addons`, so that replacing the addon leaves the lines. */
export const LINES_PATH = 'linepool/lines.json';
