// Answers the commands that driver.c lists.
import { readFileSync } from 'node:fs';
import { Move, NavPack } from '../../../../../engines/web/gipp-navpack.mjs';

let pack = null;
const fieldOf = (name) => (name === '-' ? 0 : pack?.field(name));

const commands = {
  load(file) {
    try {
      pack = new NavPack(readFileSync(file));
      return ['ok'];
    } catch (error) {
      pack = null;
      return [{ 'no .navpack': 'foreign', newer: 'newer', damaged: 'damaged' }[error.message.match(/no .navpack|newer|damaged/)[0]]];
    }
  },
  find(field, x, y, z) {
    const tile = pack?.find(x, y, z, fieldOf(field));
    return tile && [
      tile.height, tile.cost, tile.area, +tile.crouch, tile.move, tile.move === Move.NO_WAY ? -1 : tile.distance, tile.direction.x,
      tile.direction.z, tile.link, ...[0, 1, 2, 3].map((side) => pack.step(tile, side)?.height ?? -999), tile.areaName?.split(/[\r\n]/)[0],
    ];
  },
  walk(field, x, y, z) {
    for (let step = 0, links = 0, tile; step < 400 && (tile = pack?.find(x, y, z, fieldOf(field))); step++) {
      if (tile.move === Move.AT_GOAL) return ['arrived', x, tile.height, z, links];
      links += tile.move === Move.LINK;
      ({ x, y, z } = tile.landing ?? { x: x + 0.7 * pack.cell * tile.direction.x, y: tile.height, z: z + 0.7 * pack.cell * tile.direction.z });
    }
    return ['stuck'];
  },
  link(_, number) {
    const link = pack?.link(number);
    return link && [...Object.values(link.start), ...Object.values(link.end), link.top, link.cost, link.kind, +link.oneWay];
  },
};

for (const line of readFileSync('commands.txt', 'utf8').trim().split('\n')) {
  const [command, name, ...numbers] = line.split(' ');
  console.log(`= ${(commands[command](name, ...numbers.map(Number)) ?? ['none']).join(' ')}`);
}
