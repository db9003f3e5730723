// Validates a GLB, loads it into three-pathfinding and answers the pairs in a file: node three_query.js GLB PAIRS
// Prints for each pair the length from above (or -1) and the start's height.
import { readFileSync } from 'node:fs';
import validator from 'gltf-validator';
import { Triangle, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { Pathfinding } from 'three-pathfinding';

const [glb, pairs] = process.argv.slice(2);
const bytes = new Uint8Array(readFileSync(glb));
const { issues } = await validator.validateBytes(bytes);
if (issues.numErrors + issues.numWarnings + issues.numInfos > 0) {
  throw new Error(JSON.stringify(issues.messages));
}

const { scene } = await new GLTFLoader().parseAsync(bytes.buffer, '');
const zone = Pathfinding.createZone(scene.getObjectByName('Navmesh').geometry);
const pathfinding = new Pathfinding();
pathfinding.setZoneData('level', zone);

// The library's getGroup goes by the triangles' centres, which can be nearer on another floor.
function locate(point) {
  let best = { distance: Infinity };
  zone.groups.forEach((nodes, group) => nodes.forEach((node) => {
    const triangle = new Triangle(...node.vertexIds.map((id) => zone.vertices[id]));
    const nearest = triangle.closestPointToPoint(point, new Vector3());
    const distance = nearest.distanceTo(point);
    if (distance < best.distance) {
      // It finds no triangle for a point on an edge.
      const inside = nearest.clone().lerp(triangle.getMidpoint(new Vector3()), 0.01);
      best = { distance, group, inside, height: nearest.y };
    }
  }));
  return best;
}

for (const line of readFileSync(pairs, 'utf8').trim().split('\n')) {
  const numbers = line.split(' ').map(Number);
  const [start, goal] = [0, 3].map((first) => locate(new Vector3().fromArray(numbers, first)));
  const path = start.group === goal.group && pathfinding.findPath(start.inside, goal.inside, 'level', start.group);
  let length = path ? 0 : -1;
  let previous = start.inside;
  for (const corner of path || []) {
    length += Math.hypot(corner.x - previous.x, corner.z - previous.z);
    previous = corner;
  }
  console.log(`answer ${length} ${start.height}`);
}
