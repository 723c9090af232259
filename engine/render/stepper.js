// Gives each worked solution and trace buttons. Without this script, all steps show.
(() => {
  const steppers = [];
  let active;
  for (const element of document.querySelectorAll(".steps, .stepped")) {
    const isTable = element.matches("table");
    const steps = [...(isTable ? element.tBodies[0].rows : element.children)];
    if (steps.length < 2) continue;
    const content = isTable ? element.parentNode : element;
    const box = document.createElement("div"), controls = document.createElement("div"), count = document.createElement("span");
    box.className = "stepping";
    controls.className = "controls";
    count.setAttribute("aria-live", "polite");
    content.replaceWith(box);
    box.append(controls, content);

    let at = 0;
    const show = n => {
      at = Math.max(0, Math.min(steps.length - 1, n));
      steps.forEach((step, i) => {
        step.classList.toggle("ahead", i > at);
        step.classList.toggle("current", i === at);
      });
      count.textContent = `${at + 1} of ${steps.length} (or use the ← and → keys)`;
    };
    const stepper = { box, move: by => { show(at + by); steps[at].scrollIntoView({ block: "nearest" }); } };
    for (const [label, by] of [["First", -steps.length], ["Back", -1], ["Next", 1], ["Show all", steps.length]]) {
      const button = document.createElement("button");
      button.type = "button";
      button.textContent = label;
      button.onclick = () => stepper.move(by);
      controls.append(button);
    }
    controls.append(count);
    box.addEventListener("click", () => activate(stepper));
    box.addEventListener("focusin", () => activate(stepper));
    steppers.push(stepper);
    show(0);
  }
  function activate(stepper) {
    active = stepper;
    steppers.forEach(s => s.box.classList.toggle("active", s === active));
  }
  const inView = s => {
    const { top, bottom } = s.box.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  };
  addEventListener("keydown", event => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey || !steppers.length) return;
    if (!active || !inView(active)) activate(steppers.find(inView) || active || steppers[0]);
    active.move(by);
    event.preventDefault();
  });
})();
