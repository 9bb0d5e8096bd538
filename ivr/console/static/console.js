// Keeps a page live: polling, timers, the lost-server warning, and the forms of a case and of duty.

import { soundAlarms } from "./alarm.js";
import { parse, redraw, remember } from "./redraw.js";

const POLL_MS = 500;
const RETRY_MS = 200;
const LOST_MS = 3000;
const MESSAGE_MS = 12000;
const byId = (id) => document.getElementById(id);
let serverAhead = document.body.dataset.now - Date.now() / 1000;
// Counts forms sent and answered. A poll that overlapped one may be out of date, so it is thrown away.
let sends = 0;
const isSending = () => sends % 2 === 1;

function clockFace(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const two = (number) => String(number).padStart(2, "0");
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  return hours ? `${hours} h ${two(minutes)}` : `${minutes}:${two(whole % 60)}`;
}

function showTimers() {
  const now = Date.now() / 1000 + serverAhead;
  for (const timer of document.querySelectorAll(".timer")) {
    const { since, until } = timer.dataset;
    const text = since ? clockFace(now - since) : until > now ? `due in ${clockFace(until - now)}` : `${clockFace(now - until)} late`;
    if (timer.textContent !== text) timer.textContent = text;
  }
}

// A problem stays until it is clicked, or the next form is sent.
function showMessages(...messages) {
  byId("messages").replaceChildren(...messages);
  for (const message of messages) {
    message.addEventListener("click", () => getSelection().isCollapsed && message.remove());
    if (!message.matches(".problem")) setTimeout(() => message.remove(), MESSAGE_MS);
  }
}

const newMessage = (text, kind) => Object.assign(document.createElement("p"), { className: `message ${kind}`, textContent: text });
const tell = (text, kind = "") => showMessages(newMessage(text, kind));

const troubles = new Map();

function warn(source, text) {
  if (text) troubles.set(source, text);
  else troubles.delete(source);
  const [worst = ""] = troubles.values();
  if (byId("lost").textContent !== worst) byId("lost").textContent = worst;
  byId("lost").hidden = !worst;
}

function showPolled(html) {
  const revision = byId("case")?.dataset.revision;
  redraw([...parse(html).body.children]);
  const now = byId("case")?.dataset;
  if (now && now.revision !== revision) tell(`${now.changedBy} has just changed this case.`);
  showTimers();
}

// Each person's own duty is fetched only when it has changed, so that all can share one drawing of the board.
async function followDuty(tag) {
  const { tag: shown, source } = byId("duty-alarm").dataset;
  if (!tag || tag === shown) return;
  const sendsBefore = sends;
  const reply = await fetch(source, { signal: AbortSignal.timeout(LOST_MS) });
  if (!reply.ok) throw new Error(reply.statusText);
  const parts = [...parse(await reply.text()).body.children];
  if (sends !== sendsBefore || isSending()) return;
  redraw(parts);
  if (shown !== "off" && byId("duty-alarm").dataset.tag === "off") tell("You are now off duty, so callers are no longer put through to you.", "problem");
}

async function poll(source) {
  let tag = source.dataset.tag && `"${source.dataset.tag}"`;
  let heard = Date.now();
  for (;;) {
    let pause = POLL_MS;
    try {
      const sendsBefore = sends;
      const reply = await fetch(source.dataset.poll, { headers: tag ? { "If-None-Match": tag } : {}, signal: AbortSignal.timeout(LOST_MS) });
      if (reply.status === 401) {
        warn(source, "You are signed out, so this page is no longer live. Reload it to sign in.");
        pause = LOST_MS;
      } else if (reply.ok || reply.status === 304) {
        const html = await reply.text();
        serverAhead = reply.headers.get("X-Now") - Date.now() / 1000;
        if (reply.ok && sends === sendsBefore && !isSending()) {
          showPolled(html);
          tag = reply.headers.get("ETag");
        }
        soundAlarms();
        await followDuty(reply.headers.get("X-Duty"));
        heard = Date.now();
        warn(source, "");
      } else throw new Error(reply.statusText);
    } catch {
      pause = RETRY_MS;
      if (Date.now() - heard >= LOST_MS) {
        pause = 2 * POLL_MS;
        warn(source, `No contact with the server since ${new Date(heard).toLocaleTimeString()}. This page is out of date. Still trying.`);
      }
    }
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

// Forms are sent in place, so that clicking an answer does not lose a half-written note.
async function send(form, action, body) {
  const reply = await fetch(action, { method: "POST", body, signal: AbortSignal.timeout(10000) });
  const page = parse(await reply.text());
  const isDuty = "duty" in form.dataset;
  const fresh = page.getElementById(isDuty ? "duty" : "case");
  if (!fresh) {
    const signedOut = page.querySelector("[type=password]");
    return tell(`Not saved. ${signedOut ? "You are signed out." : (page.querySelector("main p")?.textContent ?? "")}`, "problem");
  }
  if (isDuty) return showDuty(page, form);
  const wasAsking = byId("question")?.contains(form);
  const part = form.closest("[id]").id;
  redraw([fresh], form);
  for (const field of document.querySelectorAll("[name=revision]")) field.value = byId("case").dataset.revision;
  showMessages(...page.getElementById("messages").children);
  showTimers();
  if (document.activeElement === document.body) {
    (wasAsking ? byId("answer-words") : byId(part)?.querySelector("summary"))?.focus();
  }
  showFirstError();
  if (wasAsking) byId("announce").textContent = byId("ask")?.textContent ?? "Nothing more to ask.";
}

function showDuty(page, form) {
  byId("announce").textContent = page.querySelector("#duty p").textContent;
  redraw(["duty-alarm", "duty", "on-duty"].map((id) => page.getElementById(id)), form);
  showMessages(...page.getElementById("messages").children);
  if (document.activeElement === document.body) (byId("duty") ?? byId("main")).focus({ preventScroll: true });
  byId("duty")?.querySelector("[aria-invalid]")?.focus();
}

// The first click of a double click can put "Go off duty", or another person's button, under the second.
let clickedDuty = false;
document.addEventListener("click", (event) => {
  if (event.detail > 1 && clickedDuty) event.preventDefault();
  else clickedDuty = event.target.matches("button") && "duty" in (event.target.form?.dataset ?? {});
});

// What is being sent, and whether another form was tried meanwhile. A double click does not count as another.
let sending, crossed;

document.addEventListener("submit", async (event) => {
  if (!event.target.matches("[data-act], [data-duty]")) return;
  event.preventDefault();
  const form = event.target;
  const body = new URLSearchParams(new FormData(form, event.submitter));
  const action = event.submitter?.getAttribute("formaction") ?? form.getAttribute("action");
  if (isSending()) {
    crossed ||= action + body !== sending;
    return;
  }
  [sending, crossed] = [action + body, false];
  sends += 1;
  try {
    await send(form, action, body);
  } catch {
    tell("The server did not answer, so that may not have been saved. What you typed is still here.", "problem");
  } finally {
    sends += 1;
  }
  if (crossed) {
    const text = "Your last change was not saved, because the one before it was still being sent. Make it again.";
    showMessages(...byId("messages").children, newMessage(text, "problem"));
  }
});

const showFirstError = () => document.querySelector("[aria-invalid]")?.focus();

document.addEventListener("click", async ({ target }) => {
  if (!target.dataset?.copy) return;
  const source = byId(target.dataset.copy);
  try {
    await navigator.clipboard.writeText(source.textContent);
    target.textContent = byId("announce").textContent = "Copied";
    setTimeout(() => (target.textContent = "Copy"), 2000);
  } catch {
    // Without https there is no clipboard.
    getSelection().selectAllChildren(source);
    tell("The radio line is selected. Press Ctrl+C to copy it.");
  }
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !event.target.matches("body, main, .row")) return;
  const rows = [...document.querySelectorAll(".row")];
  const next = rows[rows.indexOf(event.target) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
});

for (const source of document.querySelectorAll("[data-poll]")) poll(source);
for (const part of document.querySelectorAll("[data-list]:not([data-list] *)")) remember(part);
if (byId("case") || byId("duty")) showMessages(...byId("messages").children);
showTimers();
showFirstError();
setInterval(showTimers, 500);
