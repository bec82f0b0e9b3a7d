// The overview, the filters and the tree.

const byId = id => document.getElementById(id);
const report = JSON.parse(byId("data").textContent);
const STATES = ["failed", "flaky", "todo", "passed", "skipped"];
const LABELS = { all: "All", failed: "Failed", flaky: "Flaky", todo: "TODO", passed: "Passed", skipped: "Skipped" };
const view = { status: "all", query: "", order: "status" };
const collator = new Intl.Collator(undefined, { numeric: true });

const lastSegment = path => path.split(/[\\/]/).filter(Boolean).at(-1) ?? "";
const distinct = values => [...new Set(values)];

/** Names an origin by only what tells it from the others. */
function originLabels() {
  const varies = values => distinct(values).length > 1 ? values : values.map(() => "");
  const runs = varies(report.origins.map(origin => origin.run));
  const modules = varies(report.origins.map(origin => lastSegment(origin.directory)));
  return report.origins.map((origin, i) =>
    [runs[i], modules[i], origin.shard && `shard ${origin.shard}`].filter(Boolean).join(" \u00b7 "));
}

function stateOf(test) {
  if (test.status === "failed") return "failed";
  if (test.earlier?.some(attempt => attempt.status === "failed")) return "flaky";
  return test.status === "passed" && test.checks?.todo ? "todo" : test.status;
}

const origins = originLabels();
const tests = report.tests.map(test => ({ path: [], millis: 0, origin: 0, class: "", ...test, state: stateOf(test) }));

/** As on the console: a container counts as a test only if it has failed. */
const isCounted = test => !test.container || test.state === "failed" || test.state === "flaky";

function hasStatus(test, status) {
  if (status === "todo") return test.checks?.todo > 0;
  return status === "all" || test.state === status || (status === "passed" && test.state === "todo");
}

function searchText(test) {
  return [
    test.class, test.path, test.name, test.detail, origins[test.origin],
    test.sections?.map(section => section.path),
    test.failures?.map(failure => [failure.place, failure.text]),
    test.todos?.map(todo => [todo.place, todo.reason]),
    test.earlier?.map(searchText),
  ].flat(2).join("\n").toLowerCase();
}

function duration(millis) {
  if (millis < 1000) return `${millis} ms`;
  if (millis < 60000) return `${(millis / 1000).toFixed(1)} s`;
  return `${Math.floor(millis / 60000)} m ${Math.floor(millis / 1000) % 60} s`;
}

function showOverview() {
  const counted = tests.filter(isCounted);
  const counts = Object.fromEntries(STATES.map(state => [state, counted.filter(test => test.state === state).length]));
  const passed = counted.length - counts.failed - counts.skipped;
  const all = plural(counted.length, "test");
  const state = counts.failed ? "failed" : counts.flaky ? "flaky" : passed ? "passed" : "skipped";
  let verdict = passed < counted.length ? `${number(passed)} of ${all} passed` : `${passed > 1 ? "All " : ""}${all} passed`;
  if (counts.flaky) verdict += `, ${number(counts.flaky)} only when run again`;
  if (counts.failed) verdict = `${number(counts.failed)} of ${all} failed`;
  byId("verdict").append(sign(state), verdict);
  for (const kind of STATES.filter(kind => counts[kind])) {
    const share = el("span", kind);
    share.style.flexGrow = counts[kind];
    share.title = `${number(counts[kind])} ${kind}`;
    byId("bar").append(share);
  }
  for (const kind of CHECK_KINDS) {
    const count = report.checks?.[kind] ?? 0;
    const label = kind === "passed" ? "checks passed" : kind;
    byId("totals").append(el("div", count ? kind : "zero", el("dt", "", label), el("dd", "", number(count))));
  }

  const projects = distinct(report.origins.map(origin => lastSegment(origin.directory)));
  const project = projects.length > 3 ? plural(projects.length, "module") : projects.join(", ");
  const ended = new Date(report.finished).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const facts = [project, ended, duration(Math.max(0, report.finished - report.started)), report.jvms > 1 && plural(report.jvms, "JVM")];
  byId("about").append(facts.filter(Boolean).join(" \u00b7 "));
  document.title = [verdict, project, "Assay"].filter(Boolean).join(" \u00b7 ");
  const colour = encodeURIComponent(getComputedStyle(byId("verdict").firstChild).backgroundColor);
  byId("icon").href = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="${colour}"/></svg>`;

  const late = (report.lateChecks ?? []).map(({ test = "", place }) =>
    ["failed", `A check${place ? " at " + place : ""} came after ${test} had ended.`]);
  const notices = [...late, ...report.warnings.map(warning => ["todo", warning])];
  appendPaged(byId("notices"), notices, ([tone, text]) => el("p", "notice " + tone, text), 0, 5);
}

function buildTree(matching) {
  const newGroup = (name, note) => ({ name, note, groups: new Map(), children: [], counts: {}, millis: 0, state: "skipped" });
  const root = newGroup();
  for (const test of matching) {
    const path = test.container ? [...test.path, test.name] : test.path;
    let group = root;
    path.forEach((name, depth) => {
      const key = depth ? name : JSON.stringify([origins[test.origin], test.class, name]);
      if (!group.groups.has(key)) {
        const where = test.class.endsWith("." + name) ? test.class.slice(0, -name.length - 1) : test.class;
        const note = depth ? "" : [where !== name && where, origins[test.origin]].filter(Boolean).join(" \u00b7 ");
        group.groups.set(key, newGroup(name, note));
        group.children.push(group.groups.get(key));
      }
      group = group.groups.get(key);
      if (STATES.indexOf(test.state) < STATES.indexOf(group.state)) group.state = test.state;
      if (isCounted(test)) group.counts[test.state] = (group.counts[test.state] ?? 0) + 1;
      if (!test.container) group.millis += test.millis;
    });
    group.children.push(test);
  }
  return root;
}

/** Inside a class, equals keep the order they ran in; classes run in no meaningful order. */
function sorted(nodes, topLevel) {
  const byName = (a, b) => collator.compare(a.name, b.name);
  const byState = (a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state) || (topLevel ? byName(a, b) : 0);
  return [...nodes].sort({ name: byName, time: (a, b) => b.millis - a.millis, status: byState }[view.order]);
}

function row(tag, node, name, note, counts) {
  return el(tag, "row", sign(node.state),
    el("span", "title", el("span", "name", name), note && el("span", "note", note)),
    tally(counts, node.children ? "test" : "check"),
    el("span", "time", node.state !== "skipped" && !node.container && duration(node.millis)));
}

/** `opens` decides whether a node starts open, until the rows that it may show are used up. */
function renderNode(node, opens) {
  if (node.children) {
    const children = () => appendPaged(el("div", "children"), sorted(node.children), child => renderNode(child, opens));
    return lazyDetails("group", row("summary", node, node.name, node.note, node.counts), children, opens(node));
  }
  const name = node.container ? "Outside the tests" : node.name;
  const note = node.container ? "set-up and tear-down" : node.earlier && plural(node.earlier.length + 1, "attempt");
  const hasBody = node.detail || node.failures || node.todos || node.earlier || node.sections?.some(section => section.path);
  if (!hasBody) return el("div", "test", row("div", node, name, note, node.checks ?? {}));
  return lazyDetails("test", row("summary", node, name, note, node.checks ?? {}), () => testBody(node), opens(node));
}

function showTodos(matching) {
  const markers = new Map();
  for (const test of matching) {
    for (const todo of test.todos ?? []) {
      const key = JSON.stringify([todo.place, todo.reason]);
      if (!markers.has(key)) markers.set(key, { todo, tests: new Set() });
      markers.get(key).tests.add(test);
    }
  }
  byId("todo-section").hidden = !markers.size;
  byId("todos").replaceChildren();
  appendPaged(byId("todos"), [...markers.values()], ({ todo, tests: reachedBy }) => {
    const [first] = reachedBy;
    const label = trail([...first.path, first.name]) + (reachedBy.size > 1 ? ` and ${reachedBy.size - 1} more` : "");
    return todoLine(todo, button("", label, () => {
      change({ status: "todo", query: todo.place ?? todo.reason ?? "" });
      scrollTo(0, 0);
    }));
  });
}

/** @param opening true or false to open or close everything, or undefined for what seems useful */
function render(opening) {
  const words = view.query.toLowerCase().split(/\s+/).filter(Boolean);
  const found = tests.filter(test => words.every(word => (test.text ??= searchText(test)).includes(word)));
  const matching = found.filter(test => hasStatus(test, view.status));
  const count = status => found.filter(test => hasStatus(test, status) && (isCounted(test) || status === "todo")).length;
  for (const chip of byId("filters").children) {
    chip.lastChild.textContent = number(count(chip.value));
    chip.setAttribute("aria-pressed", chip.value === view.status);
  }
  const narrowed = matching.length < tests.length;
  byId("shown").textContent = narrowed ? `${number(count(view.status))} of ${number(tests.filter(isCounted).length)}` : "";

  let rowsLeft = opening ? 2000 : 400;
  const opens = node => {
    const useful = node.state === "failed"
      || (node.children ? narrowed || tests.length <= 30 || node.state === "flaky" : narrowed && matching.length <= 10);
    if (!(opening ?? useful) || rowsLeft <= 0) return false;
    rowsLeft -= node.children ? Math.min(node.children.length, PAGE_SIZE) : 10;
    return true;
  };
  const tree = byId("tree");
  tree.replaceChildren();
  appendPaged(tree, sorted(buildTree(matching).children, true), node => renderNode(node, opens));
  if (!matching.length) tree.append(el("p", "empty", "No test matches."));
  showTodos(matching);
}

/** The address holds the view, so that it survives a reload and can be sent to someone. */
function change(changes) {
  Object.assign(view, changes);
  if (byId("search").value !== view.query) byId("search").value = view.query;
  byId("order").value = view.order;
  render();
  try {
    history.replaceState(null, "", "#" + new URLSearchParams(view));
  } catch {
    // A sandboxed frame may not touch the address.
  }
}

function followAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  const oneOf = (name, valid) => valid.includes(wanted.get(name)) ? wanted.get(name) : valid[0];
  change({ status: oneOf("status", Object.keys(LABELS)), query: wanted.get("query") ?? "", order: oneOf("order", ["status", "name", "time"]) });
}

function connectControls() {
  for (const status in LABELS) {
    if (status !== "all" && !tests.some(test => hasStatus(test, status))) continue;
    const chip = button(status, LABELS[status], () => change({ status }));
    chip.value = status;
    chip.append(el("b"));
    byId("filters").append(chip);
  }
  byId("search").oninput = event => change({ query: event.target.value });
  byId("order").onchange = event => change({ order: event.target.value });
  byId("expand").onclick = () => render(true);
  byId("collapse").onclick = () => render(false);
  addEventListener("hashchange", followAddress);
  addEventListener("keydown", event => {
    if (event.key === "/" && event.target !== byId("search")) {
      event.preventDefault();
      byId("search").focus();
    }
  });
  byId("theme").onclick = () => {
    const style = document.documentElement.style;
    const dark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = dark ? "light" : "dark";
  };
}

connectControls();
showOverview();
followAddress();
