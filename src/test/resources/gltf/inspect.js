// Prints what other people's code makes of glTF files: the errors that Khronos's validator finds,
// and where three.js puts every node in each frame of the first animation.
// Usage: node inspect.js RATE FILE...

import { readFileSync } from "node:fs";
import validator from "gltf-validator";
import { AnimationMixer, LoopOnce, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

// The loader expects a browser's progress events, and would decode images, which play no part.
globalThis.ProgressEvent ??= class {};
const loader = new GLTFLoader().register(() => ({
  name: "no textures",
  loadTexture: () => Promise.resolve(null),
}));

async function inspect(file, rate) {
  const bytes = new Uint8Array(readFileSync(file));
  const { issues } = await validator.validateBytes(bytes, { maxIssues: 0 });
  const errors = issues.messages.filter(({ severity }) => severity === 0).map(({ code }) => code);
  const { scene, animations, parser } = await loader.parseAsync(bytes.buffer, "");
  const nodes = await parser.getDependencies("node");
  const mixer = new AnimationMixer(scene);
  const action = mixer.clipAction(animations[0]).setLoop(LoopOnce, 1);
  action.clampWhenFinished = true;
  action.play();
  const frames = [];
  for (let frame = 0; frame <= animations[0].duration * rate + 0.01; frame++) {
    mixer.setTime(frame / rate);
    frames.push(nodes.map((node) => node.getWorldPosition(new Vector3()).toArray()));
  }
  const names = parser.json.nodes.map(({ name }, index) => name ?? `node${index}`);
  return { errors, names, frames, skinned: scene.getObjectsByProperty("isSkinnedMesh", true).length };
}

const [rate, ...files] = process.argv.slice(2);
const results = [];
for (const file of files) results.push(await inspect(file, Number(rate)));
console.log(JSON.stringify(results));
