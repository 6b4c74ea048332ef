import { asConstruct, asNumbers, asText, type GodotValue } from '../resource/value';

/** One painted square of a tile map. */
export interface TileCell {
  readonly x: number;
  readonly y: number;
  /** The tile set's source, and the tile's column and row in it. */
  readonly source: number;
  readonly column: number;
  readonly row: number;
  /** The tile's variant, with the flags that flip it in the upper bits. */
  readonly alternative: number;
}

const CELL_BYTES = 12;
const LAYER_HEADER_BYTES = 2;

function cellsIn(data: DataView, start: number): TileCell[] {
  const cells: TileCell[] = [];
  for (let at = start; at + CELL_BYTES <= data.byteLength; at += CELL_BYTES) {
    cells.push({
      x: data.getInt16(at, true),
      y: data.getInt16(at + 2, true),
      source: data.getUint16(at + 4, true),
      column: data.getUint16(at + 6, true),
      row: data.getUint16(at + 8, true),
      alternative: data.getUint16(at + 10, true),
    });
  }
  return cells;
}

/** A `TileMapLayer`'s `tile_map_data`, which Godot writes as numbers or, when it is long, as base 64. */
export function layerCells(value: GodotValue | undefined): TileCell[] {
  const encoded = asText(asConstruct(value)?.parts[0]);
  const isBase64 = encoded !== undefined && encoded.length % 4 === 0 && /^[\w+/]*={0,2}$/.test(encoded);
  const bytes = isBase64
    ? Uint8Array.from(atob(encoded.replaceAll('_', '/')), (byte) => byte.charCodeAt(0))
    : Uint8Array.from(asNumbers(value));
  return cellsIn(new DataView(bytes.buffer), LAYER_HEADER_BYTES);
}

/** A layer of the older `TileMap`, which has the same bytes as whole numbers. */
export function oldLayerCells(value: GodotValue | undefined): TileCell[] {
  return cellsIn(new DataView(Int32Array.from(asNumbers(value)).buffer), 0);
}
