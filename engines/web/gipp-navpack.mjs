// Reads a GIPP Studio .navpack in place, in a browser or in Node. Metres, Y up, right-handed.
// docs/navpack-format.md describes the file.
//
//     const pack = new NavPack(await (await fetch('level.navpack')).arrayBuffer());
//     const tile = pack.find(x, y, z, pack.field('Red'));
//     if (tile?.move === Move.WALK) {
//       x += step * tile.direction.x; // a step is shorter than pack.cell
//       z += step * tile.direction.z;
//     }

export const Move = Object.freeze({ NO_WAY: 0, AT_GOAL: 1, WALK: 2, LINK: 3 });

const HEADER = 80;
const HEIGHT_UNIT = 0.02;
const FIRST_DIRECTION = 2;
const FIRST_LINK = 130;
const STEPS = [1, 0, -1, 0];

function bitCount(byte) {
  const pairs = byte - ((byte >> 1) & 0x55);
  const nibbles = (pairs & 0x33) + ((pairs >> 2) & 0x33);
  return (nibbles + (nibbles >> 4)) & 15;
}

function checksum(bytes) {
  const table = Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ table[(crc ^ byte) & 0xff], -1) >>> 0;
}

/** Where a reader stands in a chunk, and which of the places in the last mask it is after. */
class Cursor {
  constructor(bytes, at, count = 0, index = 0) {
    Object.assign(this, { bytes, at, count, index });
  }

  /** Beyond the end all bytes are 0, so that no file can lead a reader astray. */
  byte(at) {
    return this.bytes[at] ?? 0;
  }

  number() {
    let number = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80 && shift < 35; shift += 7) {
      byte = this.byte(this.at++);
      number |= (byte & 0x7f) << shift;
    }
    return number & 0x1fffffff;
  }

  /** Passes a mask, and returns whether it has the place. */
  mask(x, z) {
    const rows = this.byte(this.at++);
    let has = false;
    this.count = 0;
    for (let row = 0; row < 8; row++) {
      const places = rows === 0 ? 0xff : (rows >> row) & 1 ? this.byte(this.at++) : 0;
      if (row === z) {
        has = ((places >> x) & 1) === 1;
        this.index = this.count + bitCount(places & ((1 << x) - 1));
      }
      this.count += bitCount(places);
    }
    return has;
  }

  /** Passes a list of values, and returns that of the place. */
  value() {
    const head = this.number();
    const width = head & 31;
    const bit = this.index * width;
    const at = this.at + (bit >> 3);
    const word = this.byte(at) | (this.byte(at + 1) << 8) | (this.byte(at + 2) << 16) | (this.byte(at + 3) << 24);
    this.at += (this.count * width + 7) >> 3;
    return (head >> 5) + ((word >>> (bit & 7)) & ((1 << width) - 1) & 0xffffff);
  }

  skip(lists) {
    for (let list = 0; list < lists; list++) this.value();
  }
}

export class NavPack {
  #bytes; #view; #grounds; #links; #chunks; #reach; #units;

  /** Takes an ArrayBuffer or a Uint8Array, and keeps it. Throws if the file is foreign, newer or damaged. */
  constructor(data) {
    const bytes = (this.#bytes = ArrayBuffer.isView(data) ? data : new Uint8Array(data));
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (bytes.length < 12 || String.fromCharCode(...bytes.subarray(0, 8)) !== 'GIPPACK\x1a') {
      throw new Error('The file is no .navpack.');
    }
    if (this.#u32(8) > 1) throw new Error('The .navpack is newer than this reader.');
    const damaged = new Error('The .navpack is damaged.');
    if (bytes.length < HEADER + 4 || checksum(bytes.subarray(0, -4)) !== this.#u32(bytes.length - 4)) throw damaged;

    const [x, y, z, cell] = [24, 32, 40, 48].map((at) => this.#view.getFloat64(at, true));
    Object.assign(this, { origin: { x, y, z }, cell, width: this.#u32(12), depth: this.#u32(16), linkCount: this.#u32(72) });
    const grounds = HEADER + 8 * this.#u32(20);
    this.#links = grounds + 12 * this.#u32(68);
    this.#chunks = this.#links + 36 * this.linkCount;
    this.#reach = this.#u32(76);
    const end = this.#chunks + 4 * Math.ceil(this.width / 64) * Math.ceil(this.depth / 64);
    if (end + 4 > bytes.length || Math.max(this.width, this.depth, this.#reach) >= 1 << 24 || !(cell > 0)) throw damaged;

    /** The name of each field. Field 0 leads to the nearest of all goals. */
    this.fields = Array.from({ length: this.#u32(20) }, (_, field) => this.#name(HEADER + 8 * field + 4));
    this.#units = this.fields.map((_, field) => this.#f32(HEADER + 8 * field));
    this.#grounds = Array.from({ length: this.#u32(68) }, (_, ground) => {
      const at = grounds + 12 * ground;
      return { cost: this.#f32(at), area: bytes[at + 4], crouch: bytes[at + 5] !== 0, areaName: this.#name(at + 8) };
    });
  }

  /** The field of a group of goals, or -1. */
  field(name) {
    return this.fields.indexOf(name);
  }

  /** A link's start, end, top, cost, kind and oneWay; null if there is none of that number. */
  link(number) {
    if (!(number >= 0 && number < this.linkCount)) return null;
    const at = this.#links + 36 * number;
    const { x, y, z } = this.origin;
    const point = (first) => ({ x: x + this.#f32(first), y: y + this.#f32(first + 4), z: z + this.#f32(first + 8) });
    return {
      start: point(at), end: point(at + 12), top: y + this.#f32(at + 24), cost: this.#f32(at + 28),
      kind: this.#bytes[at + 32], oneWay: this.#bytes[at + 33] !== 0,
    };
  }

  /**
   * The tile under an agent's feet, within half its height, or null. It has its column x and z, height, cost, area,
   * areaName and crouch; and by the field its move, distance, direction, link and landing.
   */
  find(x, y, z, field = 0) {
    const column = (metres) => Math.floor(metres / this.cell + 1e-7);
    const level = (y - this.origin.y) / HEIGHT_UNIT;
    return this.#nearest(column(x - this.origin.x), column(z - this.origin.z), level, this.#reach + 1, this.#reach + 1, field);
  }

  /** The tile one step towards +X, +Z, -X or -Z (0 to 3); null if a wall or a drop is there. */
  step(tile, side) {
    const way = (tile.sides >> (2 * side)) & 3;
    const [below, above] = [[this.#reach, this.#reach], [-1, -1], [0, Infinity], [Infinity, 0]][way];
    return this.#nearest(tile.x + STEPS[side], tile.z + STEPS[(side + 3) % 4], tile.level, below, above, tile.field);
  }

  /** The column's tile that is nearest to a level, from so far below it to so far above. Of two as near, the higher. */
  #nearest(x, z, level, below, above, field) {
    if (!(x >= 0 && z >= 0 && x < this.width && z < this.depth)) return null;
    const chunk = (z >> 6) * Math.ceil(this.width / 64) + (x >> 6);
    const cursor = new Cursor(this.#bytes, this.#u32(this.#chunks + 4 * chunk));
    if (cursor.at === 0 || !cursor.mask((x >> 3) & 7, (z >> 3) & 7)) return null;
    const block = cursor.value();
    cursor.at += block;

    let best = null;
    for (let sheets = cursor.number(); sheets > 0 && cursor.at < this.#bytes.length; sheets--) {
      const has = cursor.mask(x & 7, z & 7);
      const own = cursor.value();
      const gap = Math.abs(own - level);
      const isNearer = !best || gap < best.gap || (gap === best.gap && own > best.level);
      if (has && own >= level - below && own <= level + above && isNearer) {
        best = { level: own, gap, rest: new Cursor(this.#bytes, cursor.at, cursor.count, cursor.index) };
      }
      if (sheets > 1) cursor.skip(2 + 2 * this.fields.length);
    }
    return best && this.#read(best.rest, { x, z, field, level: best.level });
  }

  /** Reads a sheet's lists from after its heights. */
  #read(cursor, place) {
    const tile = {
      ...place, height: this.origin.y + place.level * HEIGHT_UNIT, sides: cursor.value(),
      ...(this.#grounds[cursor.value()] ?? this.#grounds[0]),
      move: Move.NO_WAY, distance: Infinity, direction: { x: 0, z: 0 }, link: -1, landing: null,
    };
    if (!(place.field >= 0 && place.field < this.fields.length)) return tile;
    cursor.skip(2 * place.field);
    const move = cursor.value();
    const link = this.link((move - FIRST_LINK) >> 1);
    if (link) {
      Object.assign(tile, { move: Move.LINK, link: (move - FIRST_LINK) >> 1, landing: move % 2 ? link.start : link.end });
    } else if (move >= FIRST_DIRECTION && move < FIRST_LINK) {
      // By quarters, so that a direction along an axis is exact.
      const quarter = ((move - FIRST_DIRECTION) >> 4) & 3;
      const angle = (((move - FIRST_DIRECTION) & 15) * Math.PI) / 32;
      const turned = [Math.cos(angle), Math.sin(angle), -Math.cos(angle), -Math.sin(angle)];
      Object.assign(tile, { move: Move.WALK, direction: { x: turned[(4 - quarter) % 4], z: turned[(5 - quarter) % 4] } });
    } else if (move === Move.AT_GOAL) {
      tile.move = move;
    }
    if (tile.move !== Move.NO_WAY) tile.distance = cursor.value() * this.#units[place.field];
    return tile;
  }

  #u32(at) {
    return this.#view.getUint32(at, true);
  }

  #f32(at) {
    return this.#view.getFloat32(at, true);
  }

  #name(entry) {
    const start = this.#u32(entry);
    return new TextDecoder().decode(this.#bytes.subarray(start, Math.max(start, this.#bytes.indexOf(0, start))));
  }
}
