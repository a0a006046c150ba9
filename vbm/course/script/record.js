// The student's progress in the browser's storage. docs/architecture.md gives the format.

import { recall, remember } from "../../player/memory.js";

/** @import { Kept, Trouble, Visit } from "./types" */

export const KEY = "vbm course";
const VERSION = 1;
const STATUSES = [undefined, "first", "later", "missed", "skipped"];

/**
 * Reads what the browser has kept. The tab has a copy only if nothing more lasting could be
 * written, or if it was open under a release that kept nothing else.
 * @returns {{ kept: Kept, trouble?: Trouble }}
 */
export function readRecord() {
  const text = lastingText();
  const [lasting, inTab] = [parsed(text), recall("course")];
  const readable = lasting?.version === VERSION && isSound(lasting);
  /** @type {Kept} */
  const kept = readable ? lasting : { visits: {} };
  if (isSound(inTab)) {
    Object.assign(kept, inTab, { visits: { ...kept.visits, ...begun(inTab.visits) } });
  }
  return text && !readable && !isNewer(text) ? { kept, trouble: "unreadable" } : { kept };
}

/**
 * Stores the progress as lastingly as the browser allows.
 * @param {Kept} kept
 * @returns {Trouble | undefined}
 */
export function writeRecord(kept) {
  const record = { ...kept, version: VERSION, visits: begun(kept.visits) };
  // All course files on a disk may share one storage, so an old one can meet a newer one's record.
  const newer = isNewer(lastingText());
  if (!newer && storeLastingly(record)) {
    remember("course", null);
    return undefined;
  }
  if (!remember("course", record)) return "unsaved";
  return newer ? "newer" : "tab_only";
}

/**
 * Only the stops at which the student has done something.
 * @param {Record<string, Visit>} visits
 */
export function begun(visits) {
  const entries = Object.entries(visits);
  return Object.fromEntries(
    entries.filter(([, visit]) => visit.status || visit.answers.length || visit.sides),
  );
}

function lastingText() {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** @param {object} record */
function storeLastingly(record) {
  try {
    localStorage.setItem(KEY, JSON.stringify(record));
    return true;
  } catch {
    return false;
  }
}

/** @param {string | null} text */
function parsed(text) {
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

/** @param {string | null} text */
function isNewer(text) {
  return parsed(text)?.version > VERSION;
}

/** @param {any} record */
function isSound(record) {
  const isVisit = (/** @type {any} */ visit) =>
    Array.isArray(visit?.answers) && STATUSES.includes(visit.status);
  return (
    record?.visits instanceof Object &&
    Object.values(record.visits).every(isVisit) &&
    /^\d+$/.test(record.seed ?? 0) &&
    Number.isSafeInteger(Number(record.seed ?? 0))
  );
}
