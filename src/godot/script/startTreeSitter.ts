import { Parser } from 'web-tree-sitter';

/** Emscripten adds these to the options that it is started with. */
interface Memory {
  readonly HEAP32: Int32Array;
  getValue(address: number, type: string): number;
  setValue(address: number, value: number, type: string): void;
}

/**
 * Each step of a cursor passes whole numbers through `getValue` and `setValue`, which work out the type
 * from its name every time. That took as long as parsing, so whole numbers get a short way.
 */
export async function startTreeSitter(wasmBinary: Uint8Array): Promise<void> {
  const options = { wasmBinary };
  await Parser.init(options);
  const memory = options as typeof options & Memory;
  const { getValue, setValue } = memory;
  memory.getValue = (address, type) =>
    type === 'i32' ? (memory.HEAP32[address >>> 2] as number) : getValue(address, type);
  memory.setValue = (address, value, type) => {
    if (type === 'i32') memory.HEAP32[address >>> 2] = value;
    else setValue(address, value, type);
  };
}
