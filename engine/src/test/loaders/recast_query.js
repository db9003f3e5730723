// Answers the pairs in a file with recast-navigation-js: node recast_query.js FILE PAIRS
// A .bin is loaded as it is. Any other file is what a stand-in for Unity or Unreal was asked to bake, and is baked in tiles.
// Prints for each pair the length from above (or -1) and the start's height.
import { readFileSync } from 'node:fs';
import { importNavMesh, init, NavMeshQuery } from 'recast-navigation';
import { generateTiledNavMesh } from 'recast-navigation/generators';

const [file, pairs] = process.argv.slice(2);
const linesOf = (name) => readFileSync(name, 'utf8').trim().split('\n').map((line) => line.trim().split(' '));
const pointAt = (numbers, first) => ({ x: numbers[first], y: numbers[first + 1], z: numbers[first + 2] });

function bake() {
  const rows = (tag) => linesOf(file).filter((words) => words[0] === tag).map((words) => words.slice(1).map(Number));
  const [[cs, ch, radius, height, climb, walkableSlopeAngle]] = rows('settings');
  const positions = rows('triangle').flat();
  const result = generateTiledNavMesh(positions, Array.from({ length: positions.length / 3 }, (_, i) => i), {
    cs, ch, walkableSlopeAngle, tileSize: 256, minRegionArea: 0, maxSimplificationError: 1.3,
    walkableRadius: Math.ceil(radius / cs), walkableHeight: Math.ceil(height / ch), walkableClimb: Math.floor(climb / ch),
    offMeshConnections: rows('link').map((link) => ({
      startPosition: pointAt(link, 0), endPosition: pointAt(link, 3), bidirectional: link[6] === 1, radius: 0.3,
    })),
  });
  if (!result.success) throw new Error(result.error);
  return result.navMesh;
}

await init();
const navMesh = file.endsWith('.bin') ? importNavMesh(new Uint8Array(readFileSync(file))).navMesh : bake();
const query = new NavMeshQuery(navMesh, { maxNodes: 65535 });
const halfExtents = { x: 0.2, y: 0.5, z: 0.2 };
console.log(`tiles ${Array.from({ length: navMesh.getMaxTiles() }, (_, i) => navMesh.getTile(i).header()).filter(Boolean).length}`);

for (const words of linesOf(pairs)) {
  const [start, goal] = [0, 3].map((first) => query.findClosestPoint(pointAt(words.map(Number), first), { halfExtents }));
  const { path } = query.computePath(start.point, goal.point, { halfExtents, maxPathPolys: 8192, maxStraightPathPoints: 2048 });
  const last = path.at(-1);
  const arrives = start.polyRef && goal.polyRef && last && Math.hypot(last.x - goal.point.x, last.y - goal.point.y, last.z - goal.point.z) < 0.01;
  const length = path.slice(1).reduce((sum, corner, i) => sum + Math.hypot(corner.x - path[i].x, corner.z - path[i].z), 0);
  console.log(`answer ${arrives ? length : -1} ${start.point.y}`);
}
