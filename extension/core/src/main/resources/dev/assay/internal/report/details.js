// What an opened test shows. Users' text only ever becomes text nodes.

const PAGE_SIZE = 200;
const CHECK_KINDS = ["passed", "failed", "todo", "skipped"];

function el(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter(Boolean));
  return element;
}

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

function button(className, label, action) {
  const element = el("button", className, label);
  element.type = "button";
  element.onclick = action;
  return element;
}

const numberFormat = new Intl.NumberFormat("en");
const number = n => numberFormat.format(n);
const plural = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
const trail = names => names.join(" \u203a ");

function sign(state) {
  const element = el("span", "sign " + state);
  element.setAttribute("role", "img");
  element.setAttribute("aria-label", state);
  element.title = state;
  return element;
}

/** Such as "1 failed  5 checks": what did not simply pass, and then how many there were. */
function tally(counts, noun) {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const kinds = ["failed", "flaky", "todo", "skipped"].filter(kind => counts[kind]);
  return el("span", "tally", ...kinds.map(kind => el("span", kind, `${number(counts[kind])} ${kind}`)),
    total && el("span", "total", plural(total, noun)));
}

/** Appends a page of items at a time, so that a long list costs only what is looked at. */
function appendPaged(parent, items, render, from = 0, size = PAGE_SIZE) {
  const end = Math.min(from + size, items.length);
  for (let i = from; i < end; i++) parent.append(render(items[i]));
  if (end < items.length) {
    const more = button("more", `Show more (${number(items.length - end)} left)`, () => {
      more.remove();
      appendPaged(parent, items, render, end, 2 * size);
    });
    parent.append(more);
  }
  return parent;
}

/** A disclosure whose content is built when it first opens. */
function lazyDetails(className, summary, content, open) {
  const details = el("details", className, summary);
  const fill = () => details.open && details.children.length === 1 && details.append(content());
  details.addEventListener("toggle", fill);
  details.open = Boolean(open);
  fill();
  return details;
}

function classify(lines) {
  let diffColumn = -1;
  return lines.map((line, i) => {
    const column = line.search(/\S/);
    if (/^\s*@@ .*@@/.test(line)) {
      diffColumn = column;
      return "hunk";
    }
    if (/^\s*--- expected/.test(line)) return "expected legend";
    if (/^\s*\+\+\+ actual/.test(line)) return "actual legend";
    if (column >= 0 && column < diffColumn) diffColumn = -1;
    if (column >= 0 && column === diffColumn) return { "-": "expected", "+": "actual" }[line[column]] ?? "";
    if (diffColumn >= 0) return "";
    if (/^\s*(expected|but was) *: *$/.test(line)) return "label";
    if (/^\s*expected( \w+)? *:/.test(line)) return "expected";
    if (/^\s*(actual( \w+)?|but was) *:/.test(line)) return "actual";
    return /^\s+(at \S+\(|\.\.\. \d+ more)/.test(line) ? "frame" : "";
  });
}

/** Marks where two neighbouring lines differ, beyond their labels. */
function markDifference(lines) {
  const labels = lines.map(line => line.match(/^\s*(?:[-+]|[\w ]+:)/)[0]);
  const [a, b] = lines.map((line, i) => Array.from(line.slice(labels[i].length)));
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return [a, b].map((chars, i) => {
    const middle = chars.slice(head, chars.length - tail).join("");
    const before = labels[i] + chars.slice(0, head).join("");
    return [before, middle && el("mark", "", middle), chars.slice(chars.length - tail).join("")];
  });
}

function colouredText(lines) {
  const kinds = classify(lines);
  const contents = lines.map(line => {
    const unequal = line.match(/^(.*?: )(.*)( \u2260 )(.*)$/);
    if (!unequal) return [line];
    return [unequal[1], el("span", "actual", unequal[2]), unequal[3], el("span", "expected", unequal[4])];
  });
  for (let i = 0; i + 1 < lines.length; i++) {
    const isLonePair = kinds[i] === "expected" && kinds[i + 1] === "actual"
      && kinds[i - 1] !== "expected" && kinds[i + 2] !== "actual";
    if (isLonePair) {
      contents.splice(i, 2, ...markDifference(lines.slice(i, i + 2)));
    }
  }
  return el("pre", "", ...contents.map((content, i) => el("span", kinds[i], ...content, "\n")));
}

function withoutIndent(lines) {
  const filled = lines.filter(line => line.trim());
  const indent = filled.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines.map(line => line.slice(indent));
}

/** The diagram says what the message's paragraph of steps does, so that paragraph is folded away. */
function splitOffSteps(lines, deliveries) {
  const start = deliveries.length ? lines.findLastIndex(line => /^Steps\b.*:$/.test(line)) : -1;
  if (start < 0) return [lines, []];
  const after = lines.findIndex((line, i) => i > start && (!line || line.includes("* still held back: ")));
  const end = after < 0 ? lines.length : after;
  return [[...lines.slice(0, start), ...lines.slice(lines[end] ? end : end + 1)], lines.slice(start, end)];
}

function failurePanel(failure) {
  const { place = "", section = [], deliveries = [] } = failure;
  const lines = (failure.text ?? "").split(/\r?\n/);
  while (lines.length && !lines[0].trim()) lines.shift();
  const source = place && lines[0]?.startsWith(place) ? lines.shift().slice(place.length).trim() : "";
  if (section.length && lines[0]?.trim() === "in section: " + section.join(" > ")) lines.shift();
  const caption = el("div", "caption",
    section.length && el("b", "", trail(section)),
    place && el("span", "place", place),
    source && el("code", "", source));
  const [message, steps] = splitOffSteps(withoutIndent(lines), deliveries);
  return el("div", "panel failed failure",
    caption.firstChild && caption,
    message.length && colouredText(message),
    deliveries.length && sequenceDiagram(deliveries, 300),
    steps.length && lazyDetails("fold steps", el("summary", "", "Steps as text"), () => colouredText(steps)));
}

function shortened(text, length) {
  const chars = Array.from(text.slice(0, 2 * length + 2));
  return chars.length > length ? chars.slice(0, length - 1).join("") + "\u2026" : text;
}

/** Draws the last deliveries, which are the ones next to the failure. */
function sequenceDiagram(all, limit) {
  const CHAR = 7.3, ROW = 30, TOP = 36, LEFT = 40;
  const deliveries = all.slice(-limit).map(d => ({ number: 0, from: "", to: "", message: "", ...d }));
  const actors = [...new Set(deliveries.flatMap(d => [d.from, d.to]))];
  const longest = deliveries.reduce((n, d) => Math.max(n, d.message.length + 4, d.from.length + 4, d.to.length + 4), 16);
  const lane = Math.min(longest * CHAR, Math.max(170, 880 / actors.length));
  const fits = width => Math.floor(width / CHAR) - 3;
  const x = actor => LEFT + lane * (actors.indexOf(actor) + 0.5);
  const height = TOP + ROW * deliveries.length + 12;
  const talksToItself = deliveries.some(d => d.from === d.to && d.to === actors.at(-1));
  const width = LEFT + lane * (actors.length + (talksToItself ? 0.6 : 0));
  const drawing = svg("svg", { width, height, role: "img", "aria-label": "Sequence diagram of the failing schedule" });
  for (const actor of actors) {
    const label = shortened(actor, fits(lane));
    const box = label.length * CHAR + 20;
    drawing.append(svg("g", { class: "actor" }, svg("title", {}, actor),
      svg("path", { class: "lifeline", d: `M${x(actor)} 26V${height}` }),
      svg("rect", { x: x(actor) - box / 2, y: 1, width: box, height: 26, rx: 6 }),
      svg("text", { x: x(actor), y: 18, "text-anchor": "middle" }, label)));
  }
  deliveries.forEach((delivery, i) => {
    const from = x(delivery.from), to = x(delivery.to), y = TOP + ROW * (i + 0.7);
    const toItself = from === to;
    const back = to > from ? -7 : 7;
    const line = toItself ? `M${from} ${y - 12}h18v12H${to}` : `M${from} ${y}H${to}`;
    const label = toItself ? { x: from + 24, y: y - 2 } : { x: (from + to) / 2, y: y - 6, "text-anchor": "middle" };
    drawing.append(svg("g", { class: delivery.marked ? "delivery marked" : "delivery" },
      svg("title", {}, `${delivery.from} \u2192 ${delivery.to}: ${delivery.message}`),
      svg("text", { x: LEFT - 10, y: y + 3, "text-anchor": "end" }, String(delivery.number)),
      svg("path", { d: `${line}m${back} -4L${to} ${y}l${back} 4` }),
      svg("text", label, shortened(delivery.message, fits(toItself ? lane : Math.abs(to - from))))));
  });
  const diagram = el("div", "diagram",
    all.length > limit && button("more", `Show ${number(all.length - limit)} earlier deliveries`,
      () => diagram.replaceWith(sequenceDiagram(all, all.length))),
    drawing,
    all.some(d => d.marked) && el("p", "", "The failure depends on the steps in bold."));
  return diagram;
}

/** Sections as a tree in which each counts its own checks and those inside it. */
function sectionTree(sections) {
  const root = { children: new Map() };
  for (const { path = [], checks = {} } of sections) {
    let node = root;
    for (const name of path) {
      if (!node.children.has(name)) node.children.set(name, { name, checks: {}, children: new Map() });
      node = node.children.get(name);
      for (const kind of CHECK_KINDS) node.checks[kind] = (node.checks[kind] ?? 0) + (checks[kind] ?? 0);
    }
  }
  const list = (node, className) => appendPaged(el("div", className), [...node.children.values()], child => {
    const state = ["failed", "todo", "passed", "skipped"].find(kind => child.checks[kind]) ?? "passed";
    return el("div", "section",
      el("div", "row", sign(state), el("span", "title", child.name), tally(child.checks, "check")),
      child.children.size && list(child, "children"));
  });
  return list(root, "sections");
}

function todoLine(todo, ...extra) {
  return el("div", "open-todo", sign("todo"), el("span", "name", todo.reason || "No reason given"),
    todo.place && el("span", "place", todo.place), ...extra);
}

function testBody(test) {
  const { failures = [], todos = [], sections = [], earlier = [], detail = "" } = test;
  const body = el("div", "body");
  if (failures.length) body.append(appendPaged(el("div", "failures"), failures, failurePanel, 0, 20));
  if (failures.length && test.checks?.failed > failures.length) {
    body.append(el("p", "", `Of ${number(test.checks.failed)} failed checks, the later ones were only counted.`));
  }
  if (sections.some(section => section.path)) body.append(sectionTree(sections));
  if (todos.length) {
    body.append(appendPaged(el("div"), todos,
      todo => todoLine(todo, todo.section && el("span", "note", trail(todo.section))), 0, 20));
  }
  const error = () => el("div", "panel failed", colouredText(detail.split(/\r?\n/)));
  if (detail && test.status !== "failed") {
    body.append(el("p", "", detail));
  } else if (detail) {
    body.append(failures.length ? lazyDetails("fold", el("summary", "", "Stack trace"), error) : error());
  }
  earlier.forEach((attempt, i) => body.append(lazyDetails("fold attempt",
    el("summary", "", `Attempt ${i + 1} of ${earlier.length + 1} ${attempt.status}`),
    () => testBody(attempt), i === 0 && test.status !== "failed")));
  return body;
}
