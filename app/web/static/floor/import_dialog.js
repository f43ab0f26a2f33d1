// Reads a floor from a DXF plan or an IFC model: the roles of its layers and its slab's figures, beside a preview.

import { base64Of } from "../building/source_files.js";
import { isUntouched } from "../building/starting.js";
import { fetchFormDescription } from "../design/design_view.js";
import { set } from "../design/field_paths.js";
import { control } from "../design/form/controls.js";
import { requestJson } from "../shared/api_client.js";
import { blobOf } from "../shared/building_sync.js";
import { button, fill, h } from "../shared/dom.js";
import { saveBlob } from "../shared/download_dialog.js";
import { project } from "../shared/project.js";
import { current } from "../shared/store.js";

const ROLES = ["slab", "columns", "walls", "openings", "labels"];
const UNITS = ["mm", "cm", "m", "in", "ft"];
const SLAB_KEYS = ["h", "fck", "d", "rho_x", "rho_y"];
// An imported floor is kept among the project's files as a case file with this ending.
const ENDING = ".plan.json";

export const isPlan = ({ name }) => /\.(dxf|ifc|dwg|ifczip)$/i.test(name);

const importedFile = (files) => files?.find(({ name }) => name.endsWith(ENDING));
const dataOf = async (file) => JSON.parse(await blobOf(file.content).text());
const fileOf = async (name, data) => ({ name, content: await base64Of(new Blob([JSON.stringify(data)])) });

// Returns an imported floor's files with one table as its schedule, or null if these are not such files.
export async function withSchedule(old, [table, ...others]) {
  const plan = importedFile(old);
  return plan && !others.length
    ? [await fileOf(plan.name, { ...(await dataOf(plan)), schedule: table.name }), table]
    : null;
}

// `open(files, how, remarks)` is called with the floor as a case file.
export async function importPlan(file, open) {
  const old = project.records.source?.files;
  const earlier = importedFile(old) && (await dataOf(importedFile(old)));
  const description = await fetchFormDescription({ code: current().code });
  const [roles, given] = [new Map(), { code: isUntouched() ? undefined : current().code, slab: {} }];
  let [answer, units, index, revising, asking] = [null, "", 0, Boolean(earlier), null];
  const [layers, choices, figures, said, actions] = [
    "div.layers",
    "div.choices",
    "div.figures",
    "div.said",
    "footer",
  ].map((tag) => h(tag));
  const preview = h("div.preview.result");
  const dialog = h(
    "dialog.import",
    { "aria-label": `Import ${file.name}` },
    h("h2", {}, `Import ${file.name}`),
    h("div.columns", {}, h("div.asked", {}, layers, choices, figures), h("div.shown", {}, preview, said)),
    actions,
  );

  async function ask() {
    asking?.abort();
    const own = (asking = new AbortController());
    const named = ROLES.map((role) => [role, [...roles].filter(([, each]) => each === role).map(([name]) => name)]);
    const body = new FormData();
    body.append("file", file);
    body.append("units", units);
    body.append("layers", JSON.stringify(Object.fromEntries(named.filter(([, names]) => names.length))));
    if (revising) body.append("earlier", JSON.stringify(earlier));
    dialog.dataset.state = "stale";
    drawActions();
    const found = await requestJson("POST", "plans", body, own.signal).catch((error) => ({ errors: [error.message] }));
    if (own.signal.aborted) return;
    const first = !answer;
    answer = {
      floors: [],
      notes: [],
      pictures: {},
      ...found,
      layers: found.layers?.length ? found.layers : (answer?.layers ?? []),
    };
    for (const { name, proposed } of first ? answer.layers : []) if (proposed) roles.set(name, proposed);
    if (first && roles.size) return ask();
    index = Math.min(index, Math.max(answer.floors.length - 1, 0));
    dialog.dataset.state = "current";
    draw();
  }

  const select = (label, options, value, change) =>
    h(
      "select",
      { "aria-label": label, "data-key": label, onchange: ({ target }) => change(target.value) },
      options.map(([key, text]) => h("option", { value: key, selected: key === value }, text)),
    );

  function layerRow({ name, holds }) {
    const what = Object.entries(holds).map(([kind, count]) => `${count} ${kind.toLowerCase()}`);
    const options = [["", "not read"], ...ROLES.map((role) => [role, role])];
    const role = select(`Role of ${name}`, options, roles.get(name), (value) => ask(roles.set(name, value)));
    return h("div.layer", {}, h("span", {}, h("b", {}, name), h("span.quiet", {}, what.join(", "))), role);
  }

  function draw() {
    const floor = answer.floors[index];
    fill(layers, answer.layers.length > 0 && h("h3", {}, "Layers"), answer.layers.map(layerRow));
    const unitOptions = [
      ["", `as the file says${!units && answer.units ? `: ${answer.units}` : ""}`],
      ...UNITS.map((unit) => [unit, unit]),
    ];
    const floorOptions = answer.floors.map(({ level, connections }, number) => [
      String(number),
      `${level}: ${connections.length} supports`,
    ]);
    const ways = [
      ["revise", "a revision of this project"],
      ["new", "a new project"],
    ];
    fill(
      choices,
      h(
        "label",
        {},
        "Unit",
        select("Unit", unitOptions, units, (value) => ask((units = value))),
      ),
      floor &&
        h(
          "label",
          {},
          "Floor",
          select("Floor", floorOptions, String(index), (value) => draw((index = Number(value)))),
        ),
      earlier &&
        h(
          "label",
          {},
          "Open as",
          select("Open as", ways, revising ? "revise" : "new", (value) => ask((revising = value === "revise"))),
        ),
    );
    fill(
      figures,
      floor && !revising && [h("h3", {}, "What the source does not say"), h("div.grid", {}, figureControls(floor))],
    );
    preview.innerHTML = answer.pictures[floor?.level ?? ""] ?? "";
    const left = (answer.left_out ?? []).filter(({ level }) => !level || !floor || level === floor.level);
    const reasons = Map.groupBy(left, ({ kind, reason }) => `${kind}. ${reason}`);
    const lines = [
      ...[...reasons].map(([text, { length }]) => `Left out: ${length} × ${text}`),
      ...answer.notes,
      ...(answer.changes?.[index] ?? []),
    ];
    fill(
      said,
      answer.errors.map((text) => h("p.panel.notice", { role: "alert" }, text)),
      lines.length > 0 &&
        h(
          "ul.notes",
          { tabindex: 0 },
          lines.map((text) => h("li.warning", {}, text)),
        ),
    );
    drawActions();
  }

  function figureControls(floor) {
    const fieldOf = (fields, key) => fields.find((field) => field.key === key);
    const slab = fieldOf(description.fields, "slab").fields;
    const one = (field, path, value) =>
      control({ ...field, row: false }, ["import", ...path], value, (typed) => drawActions(set(given, path, typed)));
    return [
      one(fieldOf(description.fields, "code"), ["code"], given.code),
      wantedKeys(floor).map((key) => one(fieldOf(slab, key), ["slab", key], given.slab[key])),
    ];
  }

  const wantedKeys = (floor) => SLAB_KEYS.filter((key) => floor.slab?.[key] === undefined);

  function drawActions() {
    const floor = dialog.dataset.state === "current" && answer.floors[index];
    const lacking =
      floor && !revising && (!given.code || wantedKeys(floor).some((key) => given.slab[key] === undefined));
    const empty = floor && !floor.connections.length;
    const schedule = () => saveBlob(`${floor.level}.csv`, new Blob([answer.schedules[index]], { type: "text/csv" }));
    const status =
      !answer || dialog.dataset.state !== "current"
        ? "Reading…"
        : empty
          ? "This floor has no support."
          : lacking
            ? "Give the code and the slab's figures."
            : floor
              ? "Lay this picture beside the source before you go on."
              : "";
    fill(
      actions,
      h("span", { role: "status" }, status),
      button("Schedule for the loads", schedule, { disabled: !floor, title: "Fill it in, and drop it on the project" }),
      button("Import", () => dialog.close("import"), { class: "primary", disabled: !floor || lacking || empty }),
      button("Cancel", () => dialog.close()),
    );
  }

  document.body.append(dialog);
  dialog.showModal();
  ask();
  await new Promise((resolve) => dialog.addEventListener("close", resolve));
  asking.abort();
  dialog.remove();
  if (dialog.returnValue !== "import") return;
  const floor = answer.floors[index];
  const data = revising ? floor : { code: given.code, ...floor, slab: { ...given.slab, ...floor.slab } };
  const kept = revising ? old.filter((each) => each !== importedFile(old)) : [];
  const name = `${file.name.replace(/\.[^.]*$/, "")}${ENDING}`;
  await open([await fileOf(name, data), ...kept], revising ? "revise" : "new", answer.changes[index].slice(0, 6));
}
