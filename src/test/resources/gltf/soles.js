// Prints what three.js makes of the feet of glTF characters. For each file: the validator's errors,
// and for each animation, thirty times a second, the height of the lowest vertex of the left and of
// the right foot, as a share of the character's height. A foot is the lowest twentieth of the mesh
// at rest, on one side of the character's middle.
// Usage: node soles.js FILE...

import { readFileSync } from "node:fs";
import validator from "gltf-validator";
import { AnimationMixer, Box3, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

// The loader expects a browser's progress events, and would decode images, which play no part.
globalThis.ProgressEvent ??= class {};
const loader = new GLTFLoader().register(() => ({
  name: "no textures",
  loadTexture: () => Promise.resolve(null),
}));

const place = ({ mesh, index }) =>
  mesh.getVertexPosition(index, new Vector3()).applyMatrix4(mesh.matrixWorld);

async function measure(file) {
  const bytes = new Uint8Array(readFileSync(file));
  const { issues } = await validator.validateBytes(bytes, { maxIssues: 0 });
  const errors = issues.messages.filter(({ severity }) => severity === 0).map(({ code }) => code);
  const { scene, animations } = await loader.parseAsync(bytes.buffer, "");
  scene.updateMatrixWorld(true);
  const vertices = scene
    .getObjectsByProperty("isMesh", true)
    .flatMap((mesh) =>
      Array.from({ length: mesh.geometry.attributes.position.count }, (_, index) => ({ mesh, index })),
    );
  const box = new Box3().setFromPoints(vertices.map(place));
  const size = box.getSize(new Vector3());
  const across = size.x > size.z ? "x" : "z";
  const middle = box.getCenter(new Vector3())[across];
  const low = vertices.filter((vertex) => place(vertex).y < box.min.y + size.y / 20);
  const feet = [1, -1].map((side) => low.filter((one) => side * (place(one)[across] - middle) > 0));
  const soles = {};
  for (const animation of animations) {
    const mixer = new AnimationMixer(scene);
    mixer.clipAction(animation).play();
    soles[animation.name] = Array.from({ length: animation.duration * 30 }, (_, frame) => {
      mixer.setTime(frame / 30);
      scene.updateMatrixWorld(true);
      return feet.map((foot) => Math.min(...foot.map((vertex) => place(vertex).y)) / size.y);
    });
    mixer.stopAllAction();
  }
  return { errors: [...new Set(errors)], soles };
}

const results = [];
for (const file of process.argv.slice(2)) results.push(await measure(file));
console.log(JSON.stringify(results));
