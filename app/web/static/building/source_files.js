// Turns the files that the server has read into a project's records.

import { requestJson } from "../shared/api_client.js";
import { stampOf } from "../shared/patches.js";
import { newKey } from "../shared/project.js";

export const isDocument = ({ name }) => /\.(ya?ml|json)$/i.test(name);
export const isImage = ({ name }) => /\.(png|jpe?g)$/i.test(name);

export const base64Of = (blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.slice(reader.result.lastIndexOf(",") + 1).replace(/^data:$/, ""));
    reader.onerror = () => reject(new Error(`${blob.name} cannot be read.`));
    reader.readAsDataURL(blob);
  });

// `opened` is the server's answer to their upload.
export async function recordsOfSource(files, opened) {
  const { connections, floors } = await requestJson("GET", `buildings/${opened.id}/contents`);
  const [floorKeys, stamp] = [floors.map(newKey), stampOf(files)];
  const entry = ({ case: base, floor }, source) => [
    `c:${newKey()}`,
    { order: source, source, of: stamp, base, case: base, ...(floor !== null && { floor: floorKeys[floor] }) },
  ];
  return Object.fromEntries([
    ["source", { stamp, files }],
    ...floors.map((plan, index) => [`floor:${floorKeys[index]}`, { base: plan, plan }]),
    ...connections.map(entry),
  ]);
}
