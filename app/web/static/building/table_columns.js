// The columns of the project's table, and its filters. An item is {key, index, record, row, changes}.

const SEVERITY = ["ok_unreinforced", "ok_reinforced", "invalid", "fails"];
const natural = new Intl.Collator(undefined, { numeric: true });

export const STATUSES = {
  all: "All",
  fails: "Fail",
  invalid: "Not checked",
  ok_reinforced: "Reinforced",
  ok_unreinforced: "None required",
};

// Each of these narrows the choice of status further.
export const ONLY = {
  caution: { title: "Caution", has: ({ row }) => row.summary?.cautions.length > 0 },
  changed: { title: "Changed since issue", has: ({ changes }) => changes.length > 0 },
};

// A check with no capacity at all is the worst there is.
const utilisation = ({ row: { summary } }) => (summary?.governing ? (summary.governing.utilisation ?? Infinity) : -1);
const unreinforced = ({ row }) => row.unreinforced?.value ?? (row.summary?.governing ? Infinity : -1);

export const COLUMNS = {
  index: { title: "No.", value: ({ index }) => index },
  name: { title: "Name", value: ({ row }) => row.name },
  status: { title: "Status", value: ({ row }) => SEVERITY.indexOf(row.summary?.status), worstFirst: true },
  utilisation: { title: "Utilisation", value: utilisation, worstFirst: true },
  unreinforced: { title: "Unreinforced", value: unreinforced, worstFirst: true },
  check: { title: "Governing check", value: ({ row }) => row.summary?.governing?.title ?? "" },
  load: { title: "Load", value: ({ row }) => row.summary?.governing?.load ?? "" },
  location: { title: "Location", value: ({ row }) => row.summary?.location ?? "" },
  reinforcement: { title: "Reinforcement", value: ({ row }) => row.summary?.reinforcement ?? "" },
  rules: { title: "Rules", value: ({ row }) => row.summary?.rules ?? "" },
  notes: { title: "Notes", value: ({ row }) => row.warnings.length, worstFirst: true },
};
export const TEXT_COLUMNS = ["check", "load", "location", "reinforcement", "rules"];

export const hasStatus = ({ row }, status) => [row.summary?.status, "all"].includes(status);

export function passesFilters(item, { status, only, least, text }) {
  const said = ["name", ...TEXT_COLUMNS].map((key) => COLUMNS[key].value(item)).join(" ");
  return (
    hasStatus(item, status) &&
    (!only || ONLY[only].has(item)) &&
    (!Number(least) || utilisation(item) >= Number(least)) &&
    said.toLowerCase().includes(text.trim().toLowerCase())
  );
}

export const inOrder =
  ({ by, descending }) =>
  (first, second) => {
    const [one, other] = [first, second].map(COLUMNS[by].value);
    const sense = typeof one === "string" ? natural.compare(one, other) : (one > other) - (one < other);
    return descending ? -sense : sense;
  };
