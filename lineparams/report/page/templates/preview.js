"use strict";
const live = () => document.getElementById("live");

// A fold is known by its chapter and its words, without the counts in them.
function folds(root) {
  const seen = new Map();
  return [...root.querySelectorAll("details")].map(fold => {
    const name = fold.closest("section").id + fold.firstElementChild.textContent.replace(/\d+/g, "");
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return [name + seen.get(name), fold];
  });
}

// What is still being worked out keeps its room, so that nothing jumps when it comes.
function keepPlaces(fresh) {
  const pending = fresh.querySelectorAll("section.pending");
  for (const chapter of pending) {
    const old = document.getElementById(chapter.id);
    if (old) chapter.replaceChildren(...old.cloneNode(true).childNodes);
  }
  const summary = document.getElementById("summary");
  if (pending.length && summary) fresh.querySelector("#summary").style.minHeight = getComputedStyle(summary).height;
}

function show(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const fresh = page.getElementById("live");
  const open = new Set(folds(live()).filter(([, fold]) => fold.open).map(([name]) => name));
  const [x, y] = [scrollX, scrollY];
  keepPlaces(fresh);
  for (const [name, fold] of folds(fresh)) fold.open = open.has(name);
  live().replaceWith(fresh);
  document.title = page.title;
  scrollTo(x, y);
}

async function follow() {
  for (;;) {
    try {
      const answer = await fetch(`/?after=${live().dataset.version}`);
      if (!answer.ok) throw new Error(answer.statusText);
      if (answer.status === 200) show(await answer.text());
      document.getElementById("stopped").hidden = true;
    } catch {
      document.getElementById("stopped").hidden = false;
      await new Promise(resume => setTimeout(resume, 1000));
    }
  }
}

follow();
