// Saves the whole project as one file, and reads such a file.

import { saveBlob } from "../shared/download_dialog.js";
import { isMapping } from "../shared/patches.js";
import { RULE_RECORDS, meta, project } from "../shared/project.js";

const [ENDING, FORMAT] = [".punchgraph", 1];
const isText = (value) => typeof value === "string";
const optional = (value, isSound) => value === undefined || isSound(value);

export const isProjectFile = ({ name }) => name.toLowerCase().endsWith(ENDING);

export function saveProject() {
  const text = JSON.stringify({ punchgraph_project: FORMAT, records: project.records });
  saveBlob(`${meta().name || "project"}${ENDING}`, new Blob([text], { type: "application/octet-stream" }));
}

function isSound(key, record, records) {
  if (!isMapping(record)) return false;
  if (key === "meta")
    return (
      isText(record.name) && isMapping(record.block) && optional(record.issued, (issued) => isMapping(issued?.names))
    );
  if (RULE_RECORDS.includes(key)) return Object.values(record).every(isText);
  if (key === "source")
    return (
      isText(record.stamp) &&
      Array.isArray(record.files) &&
      record.files.every((file) => isText(file?.name) && isText(file.content))
    );
  if (key.startsWith("floor:")) return record.plan === null || isMapping(record.plan);
  return (
    key.startsWith("c:") &&
    isMapping(record.case) &&
    Number.isFinite(record.order) &&
    optional(record.floor, (floor) => `floor:${floor}` in records) &&
    optional(record.base, isMapping) &&
    optional(record.source, (source) => Number.isInteger(source) && "source" in records && "base" in record) &&
    optional(record.issued, (issued) => isMapping(issued?.case)) &&
    optional(record.conflicts, (listed) => Array.isArray(listed) && listed.every((each) => isText(each?.text)))
  );
}

// Returns the records in a project's file. Throws an Error that says why it cannot be opened.
export async function readProject(file) {
  const data = await file
    .text()
    .then(JSON.parse)
    .catch(() => null);
  if (data?.punchgraph_project > FORMAT)
    throw new Error(`${file.name} was saved by a later Punchgraph. Upgrade to open it.`);
  if (data?.punchgraph_project !== FORMAT || !isMapping(data.records))
    throw new Error(`${file.name} is cut short, or is not a Punchgraph project.`);
  const { records } = data;
  const keys = Object.keys(records);
  const damaged = ["meta", ...keys].find((key) => !isSound(key, records[key], records));
  if (damaged || !keys.some((key) => key.startsWith("c:")))
    throw new Error(`${file.name} is damaged at ${damaged ?? "its connections"}, and was not opened.`);
  return records;
}
