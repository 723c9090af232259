// The questions of a live page, with their total and the buttons to hand them in.
import { byID, make, plainInput } from "./dom.js";
import { HandIn, handInText } from "./hand-in.js";
import { Question } from "./question.js";

/** @import { Engine } from "./engine.js" */
/** @import { Sheet } from "./hand-in.js" */
/** @import { LiveWork } from "./live-work.js" */
/** @import { Reply } from "./messages.js" */
/** @import { Store } from "./store.js" */

export class LiveSheet {
  /** @type {Question[]} */
  questions = [];
  /** The name that they were set for, which lags behind the one that is being typed. */
  student = "";
  #setAs = "[]";
  #outOf = 0;
  #total = make("p");
  /** @type {Sheet} */
  #sheet;

  /**
   * @param {Engine} engine
   * @param {Store<LiveWork>} store
   * @param {boolean} isPersonal the script takes a name
   */
  constructor(engine, store, isPersonal) {
    this.engine = engine;
    this.store = store;
    const nameBox = plainInput("Your name", store.work.name ?? "");
    const sign = (/** @type {string} */ name) => {
      if (nameBox.value !== name) nameBox.value = name;
      store.work.name = name;
      store.save();
    };
    nameBox.oninput = () => sign(nameBox.value);
    this.#sheet = {
      answers: () => this.questions.map(question => question.answer),
      isPersonal, student: () => this.student, name: () => nameBox.value.trim(), sign,
    };
    this.handIn = new HandIn(this.#sheet);
    const nameLine = isPersonal ? "" : make("p", "", make("label", "", "Your name: ", nameBox));
    byID("foot").append(this.#total, nameLine, this.handIn.element);
  }

  /**
   * set takes the questions of a run, and reports whether they are new. The answers stay.
   * @param {Reply[]} replies
   * @param {string} student
   */
  set(replies, student) {
    const controls = replies.flatMap(reply => reply.Control ?? []), setAs = JSON.stringify(controls), isNew = setAs !== this.#setAs;
    this.student = student;
    this.#setAs = setAs;
    this.#outOf = replies.reduce((sum, reply) => sum + (reply.Points ?? 0), 0);
    if (isNew) {
      this.questions = [];
      for (const [i, asked] of controls.entries()) this.questions.push(new Question(i + 1, asked, this));
    }
    byID("foot").hidden = controls.length === 0;
    this.showTotal();
    return isNew;
  }

  file() {
    return handInText(this.#sheet);
  }

  showTotal() {
    const earned = this.questions.reduce((sum, question) => sum + (question.points ?? 0), 0);
    const rounded = (/** @type {number} */ points) => Math.round(points * 100) / 100;
    this.#total.textContent = `Points so far: ${rounded(earned)} of ${rounded(this.#outOf)}.`;
  }
}
