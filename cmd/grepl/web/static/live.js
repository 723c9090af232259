// A script as a live page. When a statement changes, the script runs again from its start.
import { byID, codeBox, downloadLink, fitToText, make, soon, toBytes } from "./dom.js";
import { Engine } from "./engine.js";
import { LiveSheet } from "./live-sheet.js";
import { asText, describe, liveWork } from "./live-work.js";
import { fragment } from "./results.js";
import { showSessions } from "./sessions.js";
import { Store } from "./store.js";

/** @import { Cell, Reply } from "./messages.js" */

/**
 * @typedef {object} Statement
 * @property {string} key of its edit
 * @property {string} code as it was published
 * @property {HTMLTextAreaElement} box
 * @property {HTMLElement} results
 * @property {string} [html] that the results show
 */

const store = await Store.open(liveWork), { work } = store;
const engine = new Engine(), page = document.body.dataset;
const undo = byID("undo", HTMLButtonElement), written = byID("written");
/** @type {Statement[]} */
const statements = [];
const student = document.getElementById("student"), sheet = new LiveSheet(engine, store, student !== null);
/** @type {Record<string, string> | undefined} the edits that the button has just undone */
let undone;

const playSoon = soon(() => engine.glance(play), 350);

/** @param {Cell[]} cells */
function layOut(cells) {
  const log = byID("log"), seen = new Map();
  log.replaceChildren();
  for (const { Narration: narration, Code: code } of cells) {
    log.append(fragment(narration));
    if (!code) continue;
    seen.set(code, (seen.get(code) ?? 0) + 1);
    const statement = { key: `${seen.get(code)} ${code}`, code, box: codeBox("A statement, which you can change", code), results: make("div", "results") };
    Object.assign(statement.box, { className: "code", wrap: "off", oninput: () => edit(statement) });
    log.append(statement.box, statement.results);
    statements.push(statement);
  }
  showEdits();
}

function showEdits() {
  for (const { key, code, box } of statements) {
    box.value = work.edits[key] ?? code;
    fitToText(box);
  }
  showUndo();
}

function showUndo() {
  undo.textContent = undone ? "Bring my changes back" : "Undo my changes";
  undo.hidden = !undone && Object.keys(work.edits).length === 0;
}

/** @param {Statement} statement */
function edit({ key, code, box }) {
  if (box.value === code) delete work.edits[key];
  else work.edits[key] = box.value;
  store.save();
  undone = undefined;
  showUndo();
  fitToText(box);
  playSoon();
}

undo.onclick = () => {
  if (undone) {
    [work.edits, undone] = [undone, undefined];
    store.save();
  } else {
    [work.edits, undone] = [{}, work.edits];
    store.saveAsNew(); // the session with the changes stays in the list
  }
  showEdits();
  engine.glance(play);
};

/**
 * show leaves a result alone if it has not changed, and with it its stepper. After an error it only dims what is there.
 * @param {Statement} statement
 * @param {Reply[]} replies
 * @param {boolean} isStale
 */
function show(statement, replies, isStale) {
  const html = replies.map(reply => reply.HTML).join(""), { box, results } = statement;
  results.classList.toggle("stale", isStale);
  box.classList.toggle("stale", isStale);
  if (html === statement.html || isStale && statement.html && !results.querySelector(".error")) return;
  statement.html = html;
  results.replaceChildren();
  for (const { HTML, Question: number } of replies) {
    results.append(fragment(HTML));
    if (!number) continue;
    const question = sheet.questions[number - 1];
    results.append(question.element);
    question.mark();
    box.hidden = true;
  }
}

async function play() {
  /** @type {Reply[][]} */
  const replies = statements.map(() => []);
  /** @type {Map<string, HTMLElement>} */
  const files = new Map();
  const name = work.student;
  const last = await engine.ask({ Do: "play", Texts: statements.map(({ box }) => box.value), Name: name }, {
    onReply: reply => replies[reply.Cell ?? 0]?.push(reply),
    onFile: (name, bytes) => files.set(name, make("p", "aside", "Download ", downloadLink(name, bytes))),
  });
  byID("stopped").hidden = !last.Stopped;
  if (last.Stopped) return;
  const inUse = document.activeElement;
  const hasNewQuestions = sheet.set(replies.flat(), name);
  for (const [i, statement] of statements.entries()) {
    if (hasNewQuestions && replies[i].some(reply => reply.Question)) statement.html = undefined;
    show(statement, replies[i], replies[i].some(reply => reply.Stale));
  }
  if (inUse instanceof HTMLElement) inUse.focus({ preventScroll: true }); // an answer's box loses the keys when it is put under a new question
  written.replaceChildren(...files.values());
}

async function open() {
  for (const [name, base64] of Object.entries(JSON.parse(page.files ?? "{}"))) engine.addFile(name, toBytes(base64));
  const { Cells: cells = [] } = await engine.ask({ Do: "open", Name: page.name, Text: page.script });
  if (statements.length > 0) return; // the worker has ended before, and playing again could end it again
  layOut(cells);
  engine.glance(play);
}

if (student instanceof HTMLInputElement) {
  student.value = work.student;
  student.disabled = false;
  student.oninput = () => {
    work.student = student.value.trim();
    store.save();
    playSoon();
  };
}
byID("rescue").onclick = () => {
  const hasAnswers = sheet.questions.some(question => question.answer.value !== null);
  if (hasAnswers) sheet.handIn.save(); // the one form in which they can be opened again
  if (!hasAnswers || Object.keys(work.edits).length > 0) downloadLink("my-work.txt", asText(work)).click();
};
showSessions(store, describe);
engine.start(open);
