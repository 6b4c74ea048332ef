import { createScriptParser, type ScriptParser } from './parser';

let loading: Promise<ScriptParser> | undefined;

function bytesOf({ default: dataUrl }: { default: string }): Uint8Array {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The WebAssembly is bundled as text, so the page and the command line load it the same way. */
export function loadScriptParser(): Promise<ScriptParser> {
  loading ??= Promise.all([
    import('web-tree-sitter/web-tree-sitter.wasm?url&inline'),
    import('@cursorless/tree-sitter-wasms/out/tree-sitter-gdscript.wasm?url&inline'),
  ]).then(([runtime, grammar]) => createScriptParser(bytesOf(runtime), bytesOf(grammar)));
  return loading;
}
