// The addresses of the Rules view: #rules/PANE?file=NAME for one of the project's files, or ?pack=ID for any other.

// A sheet's `query` may also hold `method`, `find`, `only` and the `rule` to go to.
export function rulesLink(pane, query) {
  const text = new URLSearchParams(Object.entries(query).filter(([, value]) => value)).toString();
  return `#rules/${pane}${text && `?${text}`}`;
}

// Changes the address without adding a step to the browser's history.
export function replaceAddress(link) {
  history.replaceState(null, "", link);
  dispatchEvent(new HashChangeEvent("hashchange"));
}
