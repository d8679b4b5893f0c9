// How soon a new visitor sees the page, beside the first release's.
import { serve } from "../scripts/file-server.mjs";
import { browser, missedGoals } from "./bench.mjs";
import { middle, table, time } from "./measure.mjs";

const LOADS = 41;
/** A new tab keeps both cores busy for a moment. */
const SETTLING_MS = 1000;

const LINKS = [
  { name: "loopback", latency: 0, downloadThroughput: -1 },
  { name: "50 Mbit/s, 20 ms", latency: 20, downloadThroughput: 50e6 / 8 },
  { name: "10 Mbit/s, 40 ms", latency: 40, downloadThroughput: 10e6 / 8 },
];

/** What each stage puts in the document. */
const STAGES = { "controls and algebra": "main[data-label]", "exact chart": "main[data-weights=exact]" };

/**
 * Runs in the page, from its start.
 * @param {string[]} selectors
 * @returns {Promise<number[]>} the seconds until the first text is painted, and then each of the selectors
 */
async function paintTimes(selectors) {
  /** @type {(selector: string) => Promise<number>} */
  const painted = (selector) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      // The task runs straight after the frame, ahead of whatever else the page has queued.
      const { scheduler } = /** @type {any} */ (window);
      requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now()), { priority: "user-blocking" }));
    });
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ["data-weights"] });
  });
  const stages = await Promise.all(selectors.map(painted));
  const [text] = performance.getEntriesByName("first-contentful-paint");
  return [text?.startTime ?? stages[0], ...stages].map((milliseconds) => milliseconds / 1000);
}

/**
 * One visit, with an empty cache.
 * @param {string} address
 * @param {(typeof LINKS)[number]} link
 * @returns {Promise<number[]>}
 */
async function visit(address, { latency, downloadThroughput }) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  const conditions = { offline: false, latency, downloadThroughput, uploadThroughput: -1 };
  await devTools.send("Network.emulateNetworkConditions", conditions);
  await page.addInitScript(`window.paintTimes = (${paintTimes})(${JSON.stringify(Object.values(STAGES))});`);
  await page.waitForTimeout(SETTLING_MS);
  await page.goto(address, { waitUntil: "commit" });
  const times = await page.evaluate("window.paintTimes");
  await page.close();
  return /** @type {number[]} */ (times);
}

export async function firstView() {
  const servers = await Promise.all(["target/first-release/dist", "dist"].map((site) => serve(site, { gzip: true })));
  const stages = ["first text", ...Object.keys(STAGES)];
  const row = table(["link", "until", "first release", "page", "ratio"]);
  // Each server compresses its files on the first visit.
  for (const { address } of servers) await visit(address, LINKS[0]);
  for (const link of LINKS) {
    /** @type {number[][][]} By release, visit and stage. */
    const visits = [[], []];
    for (let i = 0; i < LOADS; i++) {
      for (const release of i % 2 ? [0, 1] : [1, 0]) visits[release].push(await visit(servers[release].address, link));
    }
    stages.forEach((stage, i) => {
      const [before, ours] = visits.map((times) => middle(times.map((visit) => visit[i])));
      const ratio = (ours / before).toFixed(2);
      if (Number(ratio) > 1) missedGoals.push(`${stage} on ${link.name}: ${ratio} times the first release's time`);
      row([link.name, stage, time(before), time(ours), ratio]);
    });
  }
  for (const server of servers) server.close();
}
