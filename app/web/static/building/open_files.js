// Takes the files that are dropped or chosen: a project, packs, a plan or a model, or cases and schedules.

import { importPlan, isPlan, withSchedule } from "../floor/import_dialog.js";
import { takePacks } from "../rules/rules_view.js";
import { requestJson } from "../shared/api_client.js";
import { upload, useBuilding } from "../shared/building_sync.js";
import { choose } from "../shared/choice_dialog.js";
import { button, byId, fill, h, reportingErrors, showNotice } from "../shared/dom.js";
import { RULE_RECORDS, commit, connections, meta, project, recordsOf } from "../shared/project.js";
import { openConnection } from "../shared/store.js";
import { isProjectFile, readProject } from "./project_file.js";
import { takeRevision } from "./revision.js";
import { base64Of, isDocument, isImage, recordsOfSource } from "./source_files.js";
import { isUntouched, switchProject } from "./starting.js";

// The server's own limit. It is tested here too, since a browser may report a refusal in mid-upload as a lost line.
const MOST_BYTES = 60e6;
const PACK_KEY = /^(\{\s*)?["']?(pack|extends|applies_to)["']?\s*:/m;
const namesMissingFile = ({ code, field }) => code === "file" && /^(loads_from|schedule|title_block)/.test(field);
let [uploads, incompleteFiles] = [0, []];

const ownRules = () =>
  Object.fromEntries(Object.entries(project.records).filter(([key]) => RULE_RECORDS.includes(key)));
const joined = (old, files) => [...old.filter(({ name }) => !files.some((file) => file.name === name)), ...files];

export const openFiles = reportingErrors(async (chosen) => {
  const saved = chosen.find(isProjectFile);
  if (!saved && chosen.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES)
    throw new Error("These files are more than 60 MB. Split them, or use the command line.");
  if ((saved || chosen.some(isPlan)) && chosen.length > 1)
    throw new Error("Open a project, a plan or a model by itself.");
  drawFaults([]);
  if (saved) {
    switchProject(await readProject(saved));
    return (location.hash = "#building");
  }
  if (isPlan(chosen[0])) return importPlan(chosen[0], openSource);
  const texts = await Promise.all(chosen.filter(isDocument).map(async (file) => [file.name, await file.text()]));
  if (texts.some(([, text]) => PACK_KEY.test(text))) {
    if (texts.length < chosen.length) throw new Error("Drop the packs first, and then the other files.");
    return takePacks(Object.fromEntries(texts));
  }
  const files = await Promise.all(chosen.map(async (file) => ({ name: file.name, content: await base64Of(file) })));
  // A project file's tables and its logo may follow it in a later drop.
  if (incompleteFiles.length && !files.some(isDocument))
    return openSource(joined(incompleteFiles, files), incompleteFiles.how);
  const how = isUntouched() ? "new" : await askHow(files);
  const whole = how === "revise" ? await revisedFiles(files) : files;
  if (how && whole) await openSource(whole, how);
});

function askHow(files) {
  const text = `A new project leaves ${meta().name} in this browser, under Recent.`;
  const revise = project.records.source && { revise: "Revise this project" };
  const source = project.records.source?.files.map(({ name }) => name).join(", ");
  const kept =
    revise && h("p", {}, `A revision replaces ${source}, which this project was read from, and keeps your edits.`);
  // A table's reader finds warnings that no case can hold, so a table stays the source of a project.
  const add = files.every((file) => isDocument(file) || isImage(file)) && { add: "Add to this project" };
  const choices = { ...revise, new: "Open as a new project", ...add };
  return choose(`Open ${files.map(({ name }) => name).join(", ")}`, [kept, h("p", {}, text)], choices);
}

// A revised table joins the project file that names it. The tables of a revised project file must come again.
async function revisedFiles(files) {
  const old = project.records.source.files;
  if (files.some(isDocument)) return files;
  if (files.every(({ name }) => old.some((file) => file.name === name))) return joined(old, files);
  const main = old.find(isDocument);
  // Without the project file, its floor and its defaults would be lost.
  return main ? ((await withSchedule(old, files)) ?? inPlaceOfATable(main, old, files)) : files;
}

async function inPlaceOfATable(main, old, [file, ...others]) {
  const endingOf = ({ name }) => name.toLowerCase().split(".").at(-1);
  const alike = old.filter((each) => each !== main && endingOf(each) === endingOf(file));
  if (others.length || !alike.length)
    throw new Error(
      `This project was read from ${main.name}, which names no such table. Open them together, or as a new project.`,
    );
  const choices = Object.fromEntries(alike.map(({ name }) => [name, `In place of ${name}`]));
  const name = await choose(
    `Revise with ${file.name}`,
    h("p", {}, `${main.name} does not name this file. Which does it replace?`),
    choices,
  );
  return name && joined(old, [{ ...file, name }]);
}

// `how` is "new", "revise" or "add".
async function openSource(files, how, remarks = []) {
  const own = ++uploads;
  showNotice(`Reading ${files.map(({ name }) => name).join(", ")}…`);
  const opened = await upload(files);
  const records = opened.id && (await recordsOfSource(files, opened));
  if (own !== uploads) return;
  showNotice("");
  incompleteFiles = opened.faults.some(namesMissingFile) ? Object.assign([...files], { how }) : [];
  drawFaults(opened.faults);
  if (!records) return;
  const block = Object.keys(opened.title_block).length ? opened.title_block : null;
  if (how === "add") {
    addRecords(records, opened.file);
    await requestJson("DELETE", `buildings/${opened.id}`);
  } else {
    if (how === "revise") takeRevision(records, opened.file, remarks);
    else {
      const name = opened.file.replace(/(\.plan)?\.[^.]*$/, "");
      // The case may be under one of the packs that are open.
      switchProject({
        ...records,
        meta: { name, block: block ?? {} },
        ...ownRules(),
      });
    }
    useBuilding(opened.id);
  }
  const lone = opened.total === 1 && files.filter((file) => !isImage(file)).length === 1 && files.some(isDocument);
  const onFloor = recordsOf("floor:", records).some(([, { plan }]) => plan);
  location.hash = lone ? "#design" : onFloor && how === "new" ? "#floor" : "#building";
}

// Added connections follow no file.
function addRecords(records, file) {
  const [added, last] = [recordsOf("c:", records), connections().at(-1)?.[1].order ?? 0];
  const own = ([key, { case: data, floor, order }]) => [`c:${key}`, { case: data, floor, order: last + 1 + order }];
  const floors = recordsOf("floor:", records).map(([key, floor]) => [`floor:${key}`, floor]);
  commit(Object.fromEntries([...floors, ...added.map(own)]), { label: `add ${file}` });
  openConnection(added[0][0]);
}

function drawFaults(faults) {
  const dismiss = button("Dismiss", () => drawFaults((incompleteFiles = [])));
  const next = incompleteFiles.length > 0 && h("p", {}, "Drop the missing file now, and it will join the project.");
  const lines = faults.map(({ text }) => h("p", {}, text));
  fill(
    byId("file-faults"),
    faults.length > 0 && h("div.panel.notice", {}, h("strong", {}, "The file was not opened"), lines, next, dismiss),
  );
}
